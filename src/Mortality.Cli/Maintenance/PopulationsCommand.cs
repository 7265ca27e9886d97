using System.CommandLine;
using Mortality.Cli.Commands;
using Mortality.Cli.Terminal;
using Mortality.Service.Maintenance;

namespace Mortality.Cli.Maintenance;

internal static class PopulationsCommand
{
    public static Command Create(HostSetup setup) => new("populations", "Rename a population.") { Rename(setup) };

    private static Command Rename(HostSetup setup)
    {
        Argument<string> from = new("OLD") { Description = "Its name in the study" };
        Argument<string> to = new("NEW") { Description = "The new name of its folder in the inbox" };
        Option<string> by = Operator.ByOption();
        Command command = new("rename", "Rename a population, with its decisions and withdrawals. Its case ids stay.")
        {
            from,
            to,
            by,
        };
        return command.OnStudy<StudyEdits>(setup, (parsed, study) =>
        {
            string name = parsed.GetRequiredValue(to);
            study.Rename(parsed.GetRequiredValue(from), name, Operator.Name(parsed, by), CancellationToken.None);
            Output.Line($"Renamed. Its folder in the inbox must be called {name} before the next run.");
            Output.Line(
                "A built-in profile goes by the name. If the old name had one, copy its keys into population.json."
            );
        });
    }
}
