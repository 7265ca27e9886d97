using System.Globalization;
using Mortality.Cohorts;
using Mortality.Reports.Page;
using Mortality.Validation.Quality;

namespace Mortality.Reports.Quality;

/// <summary>Missing months, years and triangles in words.</summary>
internal static class GapSentences
{
    private const int MostTrianglesNamed = 5;

    /// <summary>The gaps that bias the results, because the cohorts that cross them are kept.</summary>
    public static IEnumerable<string> InCohortsKept(DataQuality quality)
    {
        foreach (MissingPeriod period in quality.MissingPeriods)
        {
            if (quality.CohortsCrossing(period) is { Count: > 0 } cohorts)
            {
                yield return $"{Describe(period)} Those born in {Phrases.Years(cohorts)} are counted as complete, "
                    + "and may not be.";
            }
        }

        foreach (MissingTriangles gap in quality.MissingTriangles.Take(MostTrianglesNamed))
        {
            yield return $"{Phrases.Of(gap.Sex)} born in {gap.BirthYear}: "
                + $"{Shortfall(gap.Deaths, gap.Expected)} in the {(gap.IsLower ? "lower" : "upper")} "
                + "Lexis triangle of age "
                + $"{gap.Age}{(gap.Triangles == 1 ? "" : gap.Triangles == 2 ? " and the next" : $" and the next {gap.Triangles - 1}")}.";
        }

        if (quality.MissingTriangles.Count - MostTrianglesNamed is > 0 and int more)
        {
            yield return $"{Numbers.Count(more, "more gap", "more gaps")} in the Lexis triangles, among those born in "
                + $"{Phrases.Years(quality.MissingTriangles.Skip(MostTrianglesNamed).Select(gap => gap.BirthYear))}.";
        }
    }

    public static IEnumerable<string> Elsewhere(DataQuality quality)
    {
        foreach (
            MissingPeriod period in quality.MissingPeriods.Where(period => quality.CohortsCrossing(period).Count == 0)
        )
        {
            yield return $"{Describe(period)} No cohort kept is expected to have deaths then.";
        }

        if (quality.YearsWithoutRecords.Count > 0)
        {
            yield return $"The death records lack {Phrases.Years(quality.YearsWithoutRecords)}. "
                + "Any cohort that crosses those years is left out.";
        }

        if (quality.YearsWithoutCounts.Count > 0)
        {
            yield return $"The counts lack {Phrases.Years(quality.YearsWithoutCounts)}. "
                + "Any cohort that needs those counts is left out as incomplete.";
        }
    }

    private static string Describe(MissingPeriod period) =>
        $"{When(period)}: the death records hold {Shortfall(period.Deaths, period.Expected)}.";

    private static string Shortfall(double deaths, double expected) =>
        $"{Numbers.Count(deaths, "death", "deaths")} instead of about {Numbers.Whole(expected)}";

    private static string When(MissingPeriod period) =>
        period is { First.Month: 1, Last.Month: 12 }
            ? Numbers.Range(period.First.Year, period.Last.Year)
            : string.Join(
                " to ",
                new[] { period.First, period.Last }
                    .Select(day => day.ToString("MMMM yyyy", CultureInfo.InvariantCulture))
                    .Distinct()
            );
}
