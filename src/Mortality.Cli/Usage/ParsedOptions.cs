using System.CommandLine;
using System.CommandLine.Parsing;

namespace Mortality.Cli.Usage;

internal static class ParsedOptions
{
    /// <summary>
    /// The outer command's come first. They count too, or <c>releases --study DIR pin latest</c> would change another
    /// study.
    /// </summary>
    public static IEnumerable<OptionResult> GivenOptions(this ParseResult parsed) => Of(parsed.CommandResult);

    private static IEnumerable<OptionResult> Of(CommandResult command)
    {
        IEnumerable<OptionResult> own = command.Children.OfType<OptionResult>().Where(option => !option.Implicit);
        return command.Parent is CommandResult outer ? Of(outer).Concat(own) : own;
    }
}
