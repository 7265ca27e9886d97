using Mortality.Domain;
using Mortality.Reports.Page;

namespace Mortality.Reports.Changes;

/// <summary>What changed, in words for the terminal and the report.</summary>
internal static class ChangeSentences
{
    /// <summary>A line for each population that changed, then the notes. None for a first release.</summary>
    public static IReadOnlyList<string> Lines(this ReleaseComparison changes)
    {
        List<string> lines =
        [
            .. changes
                .Populations.Where(population => Clauses(population).Any())
                .Select(population => $"{population.Name}: {string.Join("; ", Clauses(population))}."),
            .. changes.NewPopulations.Select(name => $"{name}: new in this release."),
            .. changes.RemovedPopulations.Select(name => $"{name}: no longer in the release."),
            .. changes.Notes,
        ];
        if (changes.Previous is null)
        {
            return lines;
        }

        return lines.Count == 0
            ? [$"Cases, verdicts, cohorts and fitted laws are as in release {changes.Previous}."]
            : [$"Since release {changes.Previous}:", .. lines.Select(line => $"  {line}")];
    }

    public static IEnumerable<string> Clauses(PopulationChanges population) =>
        [.. Cases(population.Cases), .. Cohorts(population.Cohorts ?? []), .. Estimates(population.Estimates ?? [])];

    public static IEnumerable<string> Cases(CaseChanges? cases) =>
        cases is null
            ? []
            : Counts(
                (cases.New.Count, "new case", "new cases"),
                (cases.Removed.Count, "case removed", "cases removed"),
                (cases.Reopened?.Count ?? 0, "case reopened", "cases reopened"),
                (cases.Verdicts.Sum(change => change.Count), "verdict changed", "verdicts changed")
            );

    public static string SexName(string code) =>
        Phrases.Of(
            code == Sex.Female.Code() ? Sex.Female
            : code == Sex.Male.Code() ? Sex.Male
            : Sex.Unknown
        );

    /// <summary><c>gamma-kannisto</c> is Gamma-Kannisto, and <c>log-quadratic</c> is Log-quadratic.</summary>
    public static string LawName(string? model) =>
        model is null
            ? "none"
            : Phrases.Capitalised(
                string.Join(
                    '-',
                    model.Split('-').Select(word => word is "log" or "quadratic" ? word : Phrases.Capitalised(word))
                )
            );

    public static string Signed(double value, int decimals)
    {
        double rounded = Math.Round(value, decimals);
        return (rounded > 0 ? "+" : "") + Numbers.Fixed(rounded == 0 ? 0 : rounded, decimals);
    }

    private static IEnumerable<string> Cohorts(IReadOnlyList<CohortChanges> cohorts) =>
        Counts(
            (cohorts.Sum(sex => sex.NewlyExtinct.Count), "cohort newly extinct", "cohorts newly extinct"),
            (cohorts.Sum(sex => sex.NoLongerExtinct.Count), "cohort no longer extinct", "cohorts no longer extinct"),
            (cohorts.Sum(sex => sex.NewlyIncluded.Count), "cohort newly included", "cohorts newly included"),
            (cohorts.Sum(sex => sex.NoLongerIncluded.Count), "cohort no longer included", "cohorts no longer included")
        );

    private static IEnumerable<string> Estimates(IReadOnlyList<EstimateChanges> estimates)
    {
        foreach (EstimateChanges fit in estimates.Where(fit => fit.BestLaw != fit.BestLawBefore))
        {
            yield return $"best law for {SexName(fit.Sex).ToLowerInvariant()} now {LawName(fit.BestLaw)}, "
                + $"was {LawName(fit.BestLawBefore)}";
        }

        if (estimates.MaxBy(fit => Math.Abs(fit.LargestMove?.RelativeChange ?? 0)) is { LargestMove: { } move } most)
        {
            yield return Math.Abs(move.RelativeChange) < 0.001
                ? "fitted hazards moved by under 0.1%"
                : $"fitted hazard at {move.Age} for {SexName(most.Sex).ToLowerInvariant()} "
                    + $"{(move.RelativeChange > 0 ? "up" : "down")} {Numbers.Percent(Math.Abs(move.RelativeChange))}";
        }
    }

    private static IEnumerable<string> Counts(params (int Count, string One, string Many)[] counts) =>
        counts.Where(count => count.Count > 0).Select(count => Numbers.Count(count.Count, count.One, count.Many));
}
