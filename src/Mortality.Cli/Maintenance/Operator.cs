using System.CommandLine;
using Mortality.Cli.Terminal;
using Mortality.Pipeline;
using Mortality.Review;

namespace Mortality.Cli.Maintenance;

/// <summary>Whoever types a command.</summary>
internal static class Operator
{
    public static Option<string> ByOption() =>
        new("--by") { Description = "Who does it [default: your user name]", HelpName = "NAME" };

    public static string Name(ParseResult parsed, Option<string> by)
    {
        string name = (parsed.GetValue(by) ?? Environment.UserName).Trim();
        return name.Length > 0 ? name : throw new SettingsException("Give a name with --by.");
    }

    /// <summary>
    /// A log that cannot be written is no reason to refuse, since the operator can read the database anyway.
    /// </summary>
    public static void Log(AccessLog log, AccessKind action, string what)
    {
        try
        {
            log.Record(Environment.UserName, "command line", action, what);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            StandardError.Say($"warning: this is not in the access log. {error.Message}");
        }
    }
}
