using System.CommandLine;
using Mortality.Pipeline.Settings;

namespace Mortality.Cli.Usage;

/// <param name="Command">The words of the command that was understood so far, as in <c>mortality review</c>.</param>
internal sealed record Typo(string Message, string Command);

/// <summary>
/// Finds a mistyped command or option. The parser would take such a word for a file, a case id or a name to search for.
/// </summary>
internal static class Typos
{
    public const string EndOfOptions = "--";

    // A word processor turns two hyphens into one of the dashes.
    private static readonly char[] Dashes = ['-', '\u2013', '\u2014'];

    public static Typo? First(RootCommand root, IEnumerable<string> words)
    {
        Command command = root;
        string path = "mortality";
        List<Option> inherited = [];
        bool mayBeValue = false;
        foreach (string word in words.TakeWhile(word => word != EndOfOptions))
        {
            string name = word.Split('=', ':')[0];
            Option[] options = [.. command.Options, .. inherited];
            if (Array.Find(options, option => option.Name == name || option.Aliases.Contains(name)) is { } known)
            {
                mayBeValue = name == word && known.ValueType != typeof(bool) && known.Arity.MaximumNumberOfValues > 0;
                continue;
            }

            // A value may start with a dash, as a note does, but not look just like an option.
            if (LooksLikeOption(name) && (!mayBeValue || word.StartsWith("--", StringComparison.Ordinal)))
            {
                return new Typo(UnknownOption(word, name, command, options), path);
            }

            if (mayBeValue || bool.TryParse(word, out _))
            {
                mayBeValue = false;
                continue;
            }

            // A word in brackets is a directive, with which a shell asks for completions.
            if (word.StartsWith('[') && command == root)
            {
                return null;
            }

            if (command.Subcommands.Count > 0)
            {
                if (
                    command.Subcommands.FirstOrDefault(sub => sub.Name == word || sub.Aliases.Contains(word))
                    is not { } next
                )
                {
                    string advice = Spelling.Advice(word, [.. command.Subcommands.Select(sub => sub.Name)]);
                    return new Typo($"There is no command '{word}'. {advice}", path);
                }

                inherited.AddRange(command.Options.Where(option => option.Recursive));
                command = next;
                path += $" {next.Name}";
            }
        }

        return null;
    }

    private static bool LooksLikeOption(string name)
    {
        string bare = name.TrimStart(Dashes);
        return bare.Length < name.Length && bare is [var first, ..] && char.IsLetter(first) && !bare.Contains(' ');
    }

    private static string UnknownOption(string word, string name, Command command, Option[] options)
    {
        if (HostSetup.IsSetting(word))
        {
            return $"The setting {word} needs a value.";
        }

        if (command.Subcommands.Any(sub => Takes(sub, name)))
        {
            return $"The option {name} goes after the whole name of a command.";
        }

        string[] names = [.. options.Where(option => !option.Hidden).Select(option => option.Name)];
        return $"There is no option {name} here. {Spelling.Advice($"--{name.TrimStart(Dashes)}", names)}";
    }

    private static bool Takes(Command command, string name) =>
        command.Options.Any(option => option.Name == name) || command.Subcommands.Any(sub => Takes(sub, name));
}
