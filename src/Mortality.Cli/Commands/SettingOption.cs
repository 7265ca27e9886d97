using System.CommandLine;

namespace Mortality.Cli.Commands;

/// <summary>An option that is a short name for a setting.</summary>
internal sealed class SettingOption : Option<string>
{
    private const string StudyName = "--study";

    private readonly string _key;

    public SettingOption(string name, string key, string value, string description)
        : base(name)
    {
        _key = key;
        HelpName = value;
        Description = description;
    }

    public static SettingOption Inbox() =>
        new(
            "--inbox",
            "Study:Inbox",
            "DIR",
            "The folder of extracts, with a folder for each population [default: inbox]"
        );

    public static SettingOption Data() =>
        new("--data", "Study:Data", "DIR", "Where the database and the releases are kept [default: data]");

    public static SettingOption Config() =>
        new(
            "--config",
            "Study:Config",
            "DIR",
            "Your own profiles, name equivalents and column aliases [default: config]"
        );

    /// <summary>For a service, which may be started in any folder.</summary>
    public static Option<string> Study() =>
        new(StudyName)
        {
            HelpName = "DIR",
            Description = "Work as if started in this folder, with its appsettings.json [default: the working folder]",
        };

    /// <summary>Hands every such option that was given to <paramref name="setup"/>.</summary>
    public static HostSetup Apply(ParseResult parsed, HostSetup setup)
    {
        if (
            parsed.CommandResult.Command.Options.Any(option => option.Name == StudyName)
            && parsed.GetValue<string>(StudyName) is { } study
        )
        {
            Directory.SetCurrentDirectory(
                Directory.Exists(study)
                    ? study
                    : throw new Pipeline.SettingsException($"There is no folder at {study}, which --study names.")
            );
        }

        foreach (SettingOption option in parsed.CommandResult.Command.Options.OfType<SettingOption>())
        {
            string? value = parsed.GetValue(option);
            setup.Override(option._key, value);
            if (option.Name == "--config" && value is not null && !Directory.Exists(value))
            {
                throw new Pipeline.SettingsException($"There is no folder at {value}, which --config names.");
            }
        }

        return setup;
    }
}
