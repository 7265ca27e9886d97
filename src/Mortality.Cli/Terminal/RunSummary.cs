using System.Globalization;
using Mortality.Pipeline;
using Mortality.Pipeline.Releases;
using Mortality.Validation;
using Spectre.Console;
using Table = Spectre.Console.Table;

namespace Mortality.Cli.Terminal;

/// <summary>The few lines that end a run: what was read, what waits for review, and where the report is.</summary>
internal static class RunSummary
{
    public static void Print(RunResult result)
    {
        Manifest release = result.Manifest;
        InputSummary[] inputs = [.. release.Populations.SelectMany(population => population.Inputs)];
        Line(result.IsNew
            ? $"Read {Counted(result.FilesRead, "new file")}. The study holds {Counted(inputs.Sum(input => (long)input.Rows), "row")} from {Counted(inputs.Length, "file")}."
            : $"Nothing new: release {release.Release} still stands.");
        if (release.Populations.Count > 0)
        {
            AnsiConsole.Write(Populations(release));
        }

        foreach (string notice in release.Notices.Concat(release.Populations.SelectMany(p => p.Notices.Select(notice => $"{p.Name}: {notice}"))))
        {
            Line($"Note: {notice}");
        }

        // Else a second inbox run into the same data folder would join the first without a word.
        if (result.Departed is [var first, ..])
        {
            Line($"Note: The study still holds {Counted(result.Departed.Count, "file")} that the inbox does not ({first}{(result.Departed.Count > 1 ? ", ..." : "")}). "
                + "For a study of this inbox alone, name a new folder with --data.");
        }

        foreach (var file in release.Refused)
        {
            Line($"Refused {file.Path}: {file.Reason}");
        }

        Point(inputs.Sum(input => input.Rejected), "row", "rejected", Path.Combine(result.Folder, Publisher.RejectedFile));
        Point(inputs.Sum(input => input.Warnings), "row", "kept with a warning", Path.Combine(result.Folder, Publisher.WarningsFile));
        Point(release.Populations.Sum(population => population.Count(Verdict.Pending)), "case", "waiting for review", Path.Combine(result.Folder, "<population>", "review.csv"));
        Point(release.Populations.Sum(population => population.OpenCases), "open case", "left out of the cohorts", "the fits are provisional");
        Line($"Report: {Path.Combine(result.Folder, Publisher.ReportFile)}");
    }

    private static Table Populations(Manifest release)
    {
        Table table = new Table().Border(TableBorder.Simple).AddColumns("Population", "Cases", "Pending", "Unverified", "Sex", "Cohorts", "Deaths", "Best law");
        foreach (int numeric in (int[])[1, 2, 3, 6])
        {
            table.Columns[numeric].RightAligned();
        }

        foreach (PopulationSummary population in release.Populations)
        {
            string[] cases = [population.Name, Number(population.Verdicts.Values.Sum()), Number(population.Count(Verdict.Pending)), Number(population.Count(Verdict.Unverified))];
            foreach ((int row, SexSummary fit) in population.Fits.Index())
            {
                string[] cells = [.. cases.Select(cell => row == 0 ? cell : ""), fit.Sex, fit.Cohorts is "" ? "none" : fit.Cohorts, Number(fit.Deaths), fit.BestLaw ?? "-"];
                table.AddRow(cells.Select(cell => new Text(StandardError.Printable(cell))));
            }
        }

        if (Console.IsOutputRedirected)
        {
            AnsiConsole.Profile.Width = 160;
        }

        return table;
    }

    private static void Point(int count, string noun, string state, string where)
    {
        if (count > 0)
        {
            Line($"{Counted(count, noun)} {state}: {where}");
        }
    }

    // Not through Spectre, which would fold a long path.
    private static void Line(string text) => Console.WriteLine(StandardError.Printable(text));

    private static string Number(double value) => value.ToString("N0", CultureInfo.InvariantCulture);

    private static string Counted(long count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";
}
