using System.Globalization;
using Mortality.Pipeline;
using Mortality.Pipeline.Publishing;
using Mortality.Pipeline.Releases;
using Mortality.Reports;

namespace Mortality.Cli.Terminal;

/// <summary>The few lines that end a run: what was read, what waits for review, and where the report is.</summary>
internal static class RunSummary
{
    public static void Print(RunResult result)
    {
        Manifest release = result.Manifest;
        InputSummary[] inputs = [.. release.Populations.SelectMany(population => population.Inputs)];
        Output.Line(
            result.IsNew
                ? $"Read {Counted(result.FilesRead, "new file")}. The study holds "
                    + $"{Counted(inputs.Sum(input => (long)input.Rows), "row")} from {Counted(inputs.Length, "file")}."
                : $"Nothing new: release {release.Release} still stands."
        );
        Output.Table(
            ["Population", "Cases", "Open", "Sex", "Cohorts", "Deaths", "Finding"],
            release.Populations.SelectMany(Rows)
        );
        foreach (PopulationSummary population in release.Populations)
        {
            foreach (SexSummary fit in population.Fits.Where(fit => fit.Doubts is { Count: > 0 }))
            {
                Output.Line(
                    $"{population.Name}, {fit.Sex}: the finding is '{fit.Finding}', "
                        + $"but {string.Join("; ", fit.Doubts!)}. The report says more."
                );
            }
        }

        foreach (string change in result.Changes)
        {
            Output.Line(change);
        }

        foreach (var failure in release.Failures)
        {
            Output.Line(
                $"Failed: {failure.Population}. "
                    + $"{failure.Cause}{(failure.KeptFrom is { } earlier ? $" Its files are still those of release {earlier}." : "")}"
            );
        }

        foreach (
            string notice in release.Notices.Concat(
                release.Populations.SelectMany(p => p.Notices.Select(notice => $"{p.Name}: {notice}"))
            )
        )
        {
            Output.Line($"Note: {notice}");
        }

        // Else a second inbox run into the same data folder would join the first without a word.
        if (result.Departed is [var first, ..])
        {
            Output.Line(
                $"Note: The study still holds {Counted(result.Departed.Count, "file")} that the inbox does not "
                    + $"({first}{(result.Departed.Count > 1 ? ", ..." : "")}). "
                    + "Take it out with 'mortality extracts withdraw', "
                    + "or for a study of this inbox alone name a new folder with --data."
            );
        }

        foreach (var file in release.Refused)
        {
            Output.Line($"Refused {file.Path}: {file.Reason}");
        }

        Point(
            inputs.Sum(input => input.Rejected),
            "row",
            "rejected",
            Path.Combine(result.Folder, Publisher.RejectedFile)
        );
        Point(
            inputs.Sum(input => input.Warnings),
            "row",
            "kept with a warning",
            Path.Combine(result.Folder, Publisher.WarningsFile)
        );
        PrintQueue(release, result.Folder);
        Point(result.Pruned.Count, "old release", "removed", "as the Releases settings ask");
        Output.Line($"Report: {Path.Combine(result.Folder, Publisher.ReportFile)}");
    }

    private static void PrintQueue(Manifest release, string folder)
    {
        QueueCounts queue = release.WholeQueue();
        Point(
            queue.Open,
            "case",
            $"open for review ({Number(queue.Pending)} pending, {Number(queue.Unverified)} unverified)",
            Path.Combine(folder, "<population>", "review.csv")
        );
        if (queue.CountedInPart > 0)
        {
            Output.Line(
                $"Of those, the cohorts count {Number(queue.CountedInPart)} only in part: the fits are provisional"
            );
        }

        int setAside = release.Populations.Sum(population => population.OpenCases) - queue.CountedInPart;
        Point(setAside, "case", "set aside, and counted only in part", "the fits are provisional");
    }

    private static IEnumerable<string[]> Rows(PopulationSummary population)
    {
        string[] cases = [population.Name, Number(population.Verdicts.Values.Sum()), Number(population.Queue.Open)];
        return population.Fits.Select(
            string[] (fit, row) =>
                [
                    .. cases.Select(cell => row == 0 ? cell : ""),
                    fit.Sex,
                    fit.Cohorts is "" ? "none" : fit.Cohorts,
                    Number(fit.Deaths),
                    fit.BestLaw is null ? "-" : fit.Finding ?? "-",
                ]
        );
    }

    private static void Point(int count, string noun, string state, string where)
    {
        if (count > 0)
        {
            Output.Line($"{Counted(count, noun)} {state}: {where}");
        }
    }

    private static string Number(double value) => value.ToString("N0", CultureInfo.InvariantCulture);

    private static string Counted(long count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";
}
