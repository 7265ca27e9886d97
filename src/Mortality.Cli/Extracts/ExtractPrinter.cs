using Mortality.Cli.Terminal;

namespace Mortality.Cli.Extracts;

internal static class ExtractPrinter
{
    private const int HashDigits = 8;

    public static void Print(List<ExtractRow> rows, bool history, bool seesInbox)
    {
        if (rows.Count == 0)
        {
            Output.Line("No extract has been read yet.");
            return;
        }

        Output.Table(
            ["Id", "Population", "Kind", "Path", "Rows", "Arrived (UTC)", "SHA-256", "State"],
            rows.Select(row =>
                new[]
                {
                    $"{row.Id}",
                    row.Population,
                    row.Kind,
                    row.Path,
                    $"{row.Rows:N0}",
                    Moment(row.ArrivedAt),
                    row.Sha256[..HashDigits],
                    row.State.Replace("_", " the ", StringComparison.Ordinal),
                }
            )
        );
        if (history)
        {
            Output.Table(
                ["When (UTC)", "Id", "Path", "Action", "By", "Note"],
                rows.DistinctBy(row => (row.Id, row.Path))
                    .SelectMany(row => row.Actions.Select(action => (Row: row, Action: action)))
                    .OrderBy(done => done.Action.At)
                    .Select(done =>
                        new[]
                        {
                            Moment(done.Action.At),
                            $"{done.Row.Id}",
                            done.Row.Path,
                            done.Action.Action,
                            done.Action.By,
                            done.Action.Note ?? "",
                        }
                    )
            );
        }

        Output.Line(
            $"Extracts in the study: {rows.Where(row => row.EndedAt is null).DistinctBy(row => row.Id).Count()}."
        );
        if (!seesInbox)
        {
            Output.Line("The inbox was not found. Name it with --inbox to see which files have left it.");
        }
    }

    private static string Moment(DateTime time) => $"{time:yyyy-MM-dd HH:mm}";
}
