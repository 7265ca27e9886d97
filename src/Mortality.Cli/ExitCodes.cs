using System.CommandLine;
using Mortality.Cli.Terminal;
using Mortality.Cli.Usage;
using Mortality.Pipeline;
using Mortality.Review;
using Mortality.Web.Api;

namespace Mortality.Cli;

internal static class ExitCodes
{
    /// <summary>Rejected rows do not change it: they are counted and listed.</summary>
    public const int Done = 0;
    public const int Failed = 1;
    public const int WrongUsage = 2;

    /// <summary>Done, but a whole file was refused.</summary>
    public const int FileRefused = 3;

    public static int ReportUsage(ParseResult parsed) =>
        ReportUsage(parsed.Errors.Select(error => error.Message), parsed.CommandWords());

    public static int ReportUsage(IEnumerable<string> errors, string command)
    {
        foreach (string error in errors)
        {
            StandardError.Say($"error: {error}");
        }

        StandardError.Say($"See '{command} --help'.");
        return WrongUsage;
    }

    public static int Report(Exception error)
    {
        if (error is OperationCanceledException)
        {
            StandardError.Say("Stopped before the end.");
        }
        else if (Failures.IsUserError(error) || error is WrongValueException or DecisionRefusedException)
        {
            StandardError.Say($"error: {error.Message}");
        }
        else
        {
            Console.Error.WriteLine(
                $"Mortality met a fault of its own. Please report it with these lines.{Environment.NewLine}{error}"
            );
        }

        return
            error
                is SettingsException
                    or WrongValueException
                    or DecisionRefusedException { Refusal: not Refusal.Conflict }
            ? WrongUsage
            : Failed;
    }
}
