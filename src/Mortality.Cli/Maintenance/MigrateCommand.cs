using System.CommandLine;
using System.Globalization;
using Mortality.Cli.Commands;
using Mortality.Cli.Terminal;
using Mortality.Service.Maintenance;
using Mortality.Storage;

namespace Mortality.Cli.Maintenance;

internal static class MigrateCommand
{
    public static Command Create(HostSetup setup)
    {
        Option<bool> json = Output.JsonOption();
        Command command = new(
            "migrate",
            "Move a study from SQLite into the empty PostgreSQL database that ConnectionStrings:Mortality names."
        )
        {
            SettingOption.Data(),
            json,
        };
        command.SetAction(
            (parsed, cancellation) =>
            {
                DatabaseOptions options = new()
                {
                    OnWait = cause => StandardError.Say($"Waiting for the database: {cause}"),
                };
                IReadOnlyDictionary<string, long> rows = StudyMove.ToServer(
                    SettingOption.Apply(parsed, setup).Settings(),
                    options,
                    cancellation
                );
                Output.Print(
                    new Moved(rows.OrderBy(table => table.Key, StringComparer.Ordinal).ToDictionary()),
                    parsed.GetValue(json),
                    Print
                );
                return Task.FromResult(ExitCodes.Done);
            }
        );
        return command;
    }

    private static void Print(Moved moved)
    {
        Output.Table(
            ["Table", "Rows"],
            moved.Rows.Select(string[] (table) => [table.Key, table.Value.ToString("N0", CultureInfo.InvariantCulture)])
        );
        Output.Line(
            "The study is now in PostgreSQL. "
                + "Set Storage:Provider to PostgreSql, and keep this data folder: it holds the releases."
        );
        Output.Line("Its SQLite file stays, and is no longer used. It holds names: delete it once you have a backup.");
    }

    private sealed record Moved(IReadOnlyDictionary<string, long> Rows);
}
