using Mortality.Cohorts;
using Mortality.Reports.Page;
using Mortality.Validation.Quality;
using static Mortality.Reports.Language.ReportLanguage;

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
                yield return Describe(period)
                    + " "
                    + Say["Those born in {0} are counted as complete, and may not be.", Phrases.Years(cohorts)];
            }
        }

        foreach (MissingTriangles gap in quality.MissingTriangles.Take(MostTrianglesNamed))
        {
            yield return Describe(gap);
        }

        if (quality.MissingTriangles.Count - MostTrianglesNamed is > 0 and int more)
        {
            yield return Say.Count(
                more,
                "{0} more gap in the Lexis triangles, among those born in {1}.",
                "{0} more gaps in the Lexis triangles, among those born in {1}.",
                Phrases.Years(quality.MissingTriangles.Skip(MostTrianglesNamed).Select(gap => gap.BirthYear))
            );
        }
    }

    public static IEnumerable<string> Elsewhere(DataQuality quality)
    {
        foreach (
            MissingPeriod period in quality.MissingPeriods.Where(period => quality.CohortsCrossing(period).Count == 0)
        )
        {
            yield return Describe(period) + " " + Say["No cohort kept is expected to have deaths then."];
        }

        if (quality.YearsWithoutRecords.Count > 0)
        {
            yield return Say[
                "The death records lack {0}. Any cohort that crosses those years is left out.",
                Phrases.Years(quality.YearsWithoutRecords)
            ];
        }

        if (quality.YearsWithoutCounts.Count > 0)
        {
            yield return Say[
                "The counts lack {0}. Any cohort that needs those counts is left out as incomplete.",
                Phrases.Years(quality.YearsWithoutCounts)
            ];
        }
    }

    private static string Describe(MissingPeriod period) =>
        Say[
            "{0}: the death records hold {1}.",
            Phrases.Capitalised(When(period)),
            Shortfall(period.Deaths, period.Expected)
        ];

    private static string Describe(MissingTriangles gap)
    {
        string first = gap.IsLower
            ? Say["the lower Lexis triangle of age {0}", gap.Age]
            : Say["the upper Lexis triangle of age {0}", gap.Age];
        string triangles = gap.Triangles switch
        {
            1 => first,
            2 => Say["{0} and the next", first],
            _ => Say["{0} and the next {1}", first, gap.Triangles - 1],
        };
        return Say[
            "{0} born in {1}: {2} in {3}.",
            Phrases.Of(gap.Sex),
            gap.BirthYear,
            Shortfall(gap.Deaths, gap.Expected),
            triangles
        ];
    }

    private static string Shortfall(double deaths, double expected) =>
        Say["{0} instead of about {1}", Phrases.Deaths(deaths), Numbers.Whole(expected)];

    private static string When(MissingPeriod period)
    {
        if (period is { First.Month: 1, Last.Month: 12 })
        {
            return Numbers.Range(period.First.Year, period.Last.Year);
        }

        string first = Numbers.Month(period.First);
        string last = Numbers.Month(period.Last);
        return first == last ? first : Say["{0} to {1}", first, last];
    }
}
