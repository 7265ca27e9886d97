using System.CommandLine;
using Mortality.Cli.Usage;

namespace Mortality.Cli.Commands;

/// <summary>An option that is a short name for a setting.</summary>
internal sealed class SettingOption : Option<string>
{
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

    /// <summary>Hands every such option that was given to <paramref name="setup"/>.</summary>
    public static HostSetup Apply(ParseResult parsed, HostSetup setup)
    {
        foreach (SettingOption option in parsed.GivenOptions().Select(given => given.Option).OfType<SettingOption>())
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
