using Mortality.Domain;
using Mortality.Reports.Language;
using Mortality.Reports.Page;
using static Mortality.Reports.Language.ReportLanguage;

namespace Mortality.Reports.Changes;

/// <summary>What changed, in words for the terminal and the report.</summary>
internal static class ChangeSentences
{
    /// <summary>
    /// For the terminal, in English: a line for each population that changed, then the notes. None for a first release.
    /// </summary>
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
            :
            [
                .. IfAny(cases.New.Count, count => Say.Count(count, "{0} new case", "{0} new cases")),
                .. IfAny(cases.Removed.Count, count => Say.Count(count, "{0} case removed", "{0} cases removed")),
                .. IfAny(cases.Reopened?.Count ?? 0, count =>
                    Say.Count(count, "{0} case reopened", "{0} cases reopened")
                ),
                .. IfAny(cases.Verdicts.Sum(change => change.Count), count =>
                    Say.Count(count, "{0} verdict changed", "{0} verdicts changed")
                ),
            ];

    public static string SexName(string code) =>
        Phrases.Of(
            code == Sex.Female.Code() ? Sex.Female
            : code == Sex.Male.Code() ? Sex.Male
            : Sex.Unknown
        );

    /// <summary><c>gamma-kannisto</c> is Gamma-Kannisto, and <c>log-quadratic</c> is Log-quadratic.</summary>
    public static string LawName(string? model) =>
        model is null
            ? Say["none|covariates, or a law"]
            : Say.Message(
                Phrases.Capitalised(
                    string.Join(
                        '-',
                        model.Split('-').Select(word => word is "log" or "quadratic" ? word : Phrases.Capitalised(word))
                    )
                )
            );

    public static string Signed(double value, int decimals)
    {
        double rounded = Math.Round(value, decimals);
        return (rounded > 0 ? "+" : "") + Numbers.Fixed(rounded, decimals);
    }

    private static IEnumerable<string> Cohorts(IReadOnlyList<CohortChanges> cohorts) =>
        [
            .. IfAny(cohorts.Sum(sex => sex.NewlyExtinct.Count), count =>
                Say.Count(count, "{0} cohort newly extinct", "{0} cohorts newly extinct")
            ),
            .. IfAny(cohorts.Sum(sex => sex.NoLongerExtinct.Count), count =>
                Say.Count(count, "{0} cohort no longer extinct", "{0} cohorts no longer extinct")
            ),
            .. IfAny(cohorts.Sum(sex => sex.NewlyIncluded.Count), count =>
                Say.Count(count, "{0} cohort newly included", "{0} cohorts newly included")
            ),
            .. IfAny(cohorts.Sum(sex => sex.NoLongerIncluded.Count), count =>
                Say.Count(count, "{0} cohort no longer included", "{0} cohorts no longer included")
            ),
        ];

    private static IEnumerable<string> Estimates(IReadOnlyList<EstimateChanges> estimates)
    {
        foreach (EstimateChanges fit in estimates.Where(fit => fit.BestLaw != fit.BestLawBefore))
        {
            yield return Say[
                "best law for {0} now {1}, was {2}",
                SexName(fit.Sex).ToLowerInvariant(),
                LawName(fit.BestLaw),
                LawName(fit.BestLawBefore)
            ];
        }

        if (estimates.MaxBy(fit => Math.Abs(fit.LargestMove?.RelativeChange ?? 0)) is { LargestMove: { } move } most)
        {
            string sex = SexName(most.Sex).ToLowerInvariant();
            string size = Numbers.Percent(Math.Abs(move.RelativeChange));
            yield return move.RelativeChange switch
            {
                >= 0.001 => Say["fitted hazard at {0} for {1} up {2}", move.Age, sex, size],
                <= -0.001 => Say["fitted hazard at {0} for {1} down {2}", move.Age, sex, size],
                _ => Say["fitted hazards moved by under 0.1%"],
            };
        }
    }

    private static string[] IfAny(int count, Func<int, string> clause) => count > 0 ? [clause(count)] : [];
}
