using Mortality.Domain;
using Mortality.Domain.Dates;

namespace Mortality.Validation.Quality;

/// <param name="First">The first day of its first month.</param>
/// <param name="Last">The last day of its last month.</param>
internal sealed record MissingPeriod(DateOnly First, DateOnly Last, double Deaths, double Expected);

/// <summary>One or more successive triangles of a cohort, named by the first.</summary>
internal sealed record MissingTriangles(
    Sex Sex,
    int BirthYear,
    int Age,
    bool IsLower,
    int Triangles,
    double Deaths,
    double Expected
);

/// <summary>Finds the months, years and Lexis triangles whose deaths seem to have been lost.</summary>
internal static class Gaps
{
    private const int MonthsCompared = 24;
    private const int TrianglesCompared = 2;

    /// <summary>Among the whole months between two days. A partial date is spread over its months.</summary>
    public static List<MissingPeriod> InDates(IEnumerable<PartialDate> deaths, DateOnly from, DateOnly to)
    {
        int first = Month(from) + (from.Day == 1 ? 0 : 1);
        int last = Month(to) - (to == LastDay(Month(to)) ? 0 : 1);
        double[] months = new double[Math.Max(0, last - first + 1)];
        foreach (
            ((int start, int end), int count) in deaths
                .Where(date => date.IsKnown)
                .CountBy(date => (Month(date.Earliest), Month(date.Latest)))
                .OrderBy(span => span.Key)
        )
        {
            for (int month = Math.Max(start, first); month <= Math.Min(end, last); month++)
            {
                months[month - first] += (double)count / (end - start + 1);
            }
        }

        return
        [
            .. Dip.Find(months, MonthsCompared, months.Length)
                .Select(dip => new MissingPeriod(
                    FirstDay(first + dip.Start),
                    LastDay(first + dip.Start + dip.Length - 1),
                    dip.Deaths,
                    dip.Expected
                )),
        ];
    }

    /// <summary>Follows each cohort from the first age to one triangle past its last death.</summary>
    public static List<MissingTriangles> InCohorts(IReadOnlyList<DeathTally> deaths, int firstAge)
    {
        int Step(DeathTally tally) => (2 * (tally.Age - firstAge)) + (tally.IsLower ? 0 : 1);

        List<(Sex Sex, int Born, double[] Series)> cohorts = [];
        foreach (
            IGrouping<(int Born, Sex Sex), DeathTally> cohort in deaths
                .Where(tally => tally.Age >= firstAge && tally.Deaths > 0)
                .GroupBy(tally => (tally.BirthYear, tally.Sex))
                .OrderBy(cohort => cohort.Key)
        )
        {
            double[] series = new double[cohort.Max(Step) + 2];
            foreach (DeathTally tally in cohort)
            {
                series[Step(tally)] += tally.Deaths;
            }

            cohorts.Add((cohort.Key.Sex, cohort.Key.Born, series));
        }

        int tests = cohorts.Sum(cohort => cohort.Series.Length);
        return
        [
            .. cohorts.SelectMany(cohort =>
                Dip.Find(cohort.Series, TrianglesCompared, tests)
                    .Select(dip => new MissingTriangles(
                        cohort.Sex,
                        cohort.Born,
                        firstAge + (dip.Start / 2),
                        dip.Start % 2 == 0,
                        dip.Length,
                        dip.Deaths,
                        dip.Expected
                    ))
            ),
        ];
    }

    /// <summary>The years between the first and the last that are not listed.</summary>
    public static List<int> InYears(IReadOnlyCollection<int> years) =>
        years.Count == 0 ? [] : [.. Enumerable.Range(years.Min(), years.Max() - years.Min() + 1).Except(years)];

    private static int Month(DateOnly day) => (12 * day.Year) + day.Month - 1;

    private static DateOnly FirstDay(int month) => new(month / 12, (month % 12) + 1, 1);

    private static DateOnly LastDay(int month) => PartialDate.Of(month / 12, (month % 12) + 1).Latest;
}
