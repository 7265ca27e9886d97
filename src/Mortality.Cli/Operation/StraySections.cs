using FuzzySharp;
using Microsoft.Extensions.Configuration;
using Mortality.Cli.Terminal;
using Mortality.Pipeline;
using Mortality.Pipeline.Settings;

namespace Mortality.Cli.Operation;

/// <summary>Finds misspelt sections in a settings file that may also hold another program's.</summary>
internal static class StraySections
{
    private const int NearEnough = 75;

    /// <summary>
    /// A name near one of ours is refused if all its keys are ours too, and otherwise gets a warning. Any other is left
    /// alone.
    /// </summary>
    /// <exception cref="SettingsException">A section is plainly ours, and misspelt.</exception>
    public static void Check(IConfiguration file, string[] known, string path)
    {
        foreach (
            IConfigurationSection section in file.GetChildren()
                .Where(section => !known.Contains(section.Key, StringComparer.OrdinalIgnoreCase))
        )
        {
            string[] keys = [.. section.GetChildren().Select(child => child.Key)];
            if (keys.Length == 0 || Nearest(section.Key, known) is not { } meant)
            {
                continue;
            }

            if (!keys.Except(KeysOf(meant), StringComparer.OrdinalIgnoreCase).Any())
            {
                throw new SettingsException($"{path}: there is no section {section.Key}. Did you mean {meant}?");
            }

            StandardError.Say(
                $"warning: {path}: the section {section.Key} is not one of Mortality's, and is ignored. "
                    + $"Did you mean {meant}?"
            );
        }
    }

    private static string? Nearest(string typed, string[] known)
    {
        int Likeness(string name) => Fuzz.Ratio(typed.ToUpperInvariant(), name.ToUpperInvariant());

        return known.Where(name => Likeness(name) >= NearEnough).MaxBy(Likeness);
    }

    private static IEnumerable<string> KeysOf(string section) =>
        section switch
        {
            "Access" => ["Hosts", "Proxies"],
            "Logging" => ["LogLevel"],
            _ => typeof(StudySettings)
                .GetProperty(section == "Study" ? nameof(StudySettings.Folders) : section)
                ?.PropertyType.GetProperties()
                .Select(key => key.Name)
                ?? [],
        };
}
