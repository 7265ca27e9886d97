using System.CommandLine;
using System.CommandLine.Parsing;

namespace Mortality.Cli.Usage;

internal static class ParsedLine
{
    /// <summary>As in <c>mortality review list</c>.</summary>
    public static string CommandWords(this ParseResult parsed) => Words(parsed.CommandResult);

    /// <summary>False if it only asks for help or the version.</summary>
    public static bool RunsCommand(this ParseResult parsed) => parsed.Action == parsed.CommandResult.Command.Action;

    /// <summary>
    /// The outer command's come first. They count too, or <c>releases --study DIR pin latest</c> would change another
    /// study.
    /// </summary>
    public static IEnumerable<OptionResult> GivenOptions(this ParseResult parsed) => Of(parsed.CommandResult);

    private static string Words(CommandResult command) =>
        command.Parent is CommandResult parent ? $"{Words(parent)} {command.Command.Name}" : "mortality";

    private static IEnumerable<OptionResult> Of(CommandResult command)
    {
        IEnumerable<OptionResult> own = command.Children.OfType<OptionResult>().Where(option => !option.Implicit);
        return command.Parent is CommandResult outer ? Of(outer).Concat(own) : own;
    }
}
