using System.CommandLine;
using Mortality.Cli.Commands;
using Mortality.Pipeline;

namespace Mortality.Cli.Usage;

/// <summary><c>--study</c>, which moves the whole command into a study's folder.</summary>
internal static class StudyOption
{
    private const string Name = "--study";

    /// <summary>Gives it to every command, at any depth, that uses a study's data, inbox or profiles.</summary>
    public static void AddTo(Command command)
    {
        if (command.Options.Any(option => option is SettingOption))
        {
            command.Options.Insert(
                0,
                new Option<string>(Name)
                {
                    HelpName = "DIR",
                    Description =
                        "Work as if started in this folder: its appsettings.json applies, "
                        + "and other paths start from it [default: the working folder]",
                }
            );
        }

        foreach (Command subcommand in command.Subcommands)
        {
            AddTo(subcommand);
        }
    }

    /// <summary>To be called before any other path is looked at.</summary>
    /// <exception cref="SettingsException">There is no such folder.</exception>
    public static void Enter(ParseResult parsed)
    {
        if (
            parsed.RunsCommand()
            && parsed.GivenOptions().LastOrDefault(given => given.Option.Name == Name)?.GetValueOrDefault<string>()
                is { } study
        )
        {
            Directory.SetCurrentDirectory(
                Directory.Exists(study)
                    ? study
                    : throw new SettingsException($"There is no folder at {study}, which {Name} names.")
            );
        }
    }
}
