using Mortality.Domain.Dates;

namespace Mortality.Domain.Lives;

/// <summary>
/// Finds where a list of deaths truly starts or ends, past a few late registrations or mistyped years. Deaths of
/// whole cohorts rise and fall over years, so a jump within a season marks the edge of the list.
/// </summary>
internal static class StrayDeaths
{
    private const int MonthsOfSeason = 3;
    private const int FewestMonths = 6;
    private const double FewestDeathsInYear = 100;
    private const double JumpWithinSeason = 5;
    private const double JumpWithinYear = 10;

    /// <summary>The deaths without such strays at the ends asked for.</summary>
    public static List<KeyValuePair<PartialDate, double>> Trim(
        List<KeyValuePair<PartialDate, double>> deaths,
        bool atStart,
        bool atEnd
    )
    {
        int firstMonth = deaths.Min(date => Month(date.Key.Earliest));
        double[] months = new double[deaths.Max(date => Month(date.Key.Latest)) - firstMonth + 1];
        foreach ((PartialDate date, double count) in deaths)
        {
            for (int month = Month(date.Earliest); month <= Month(date.Latest); month++)
            {
                months[month - firstMonth] += count / (Month(date.Latest) - Month(date.Earliest) + 1);
            }
        }

        int from = firstMonth + (atStart ? LeadingMonths(months) : 0);
        int to = firstMonth + months.Length - 1 - (atEnd ? LeadingMonths([.. months.Reverse()]) : 0);
        List<KeyValuePair<PartialDate, double>> kept = deaths.FindAll(date =>
            Month(date.Key.Latest) >= from && Month(date.Key.Earliest) <= to
        );
        return kept.Count > 0 ? kept : deaths;
    }

    private static int Month(DateOnly day) => (12 * day.Year) + day.Month - 1;

    private static int LeadingMonths(double[] months)
    {
        double Sum(int from, int to) => months[Math.Max(0, from)..Math.Min(months.Length, to)].Sum();

        int best = 0;
        double largestRise = 0;
        double earlier = Sum(0, FewestMonths);
        for (int month = FewestMonths; month < months.Length; earlier += months[month++])
        {
            double nextYear = Sum(month, month + 12);
            double before = Sum(month - MonthsOfSeason, month);
            double after = Sum(month, month + MonthsOfSeason);
            bool isJump =
                nextYear >= FewestDeathsInYear
                && earlier <= nextYear / 2
                && JumpWithinYear * Sum(month - 12, month) <= nextYear
                && JumpWithinSeason * before <= after;

            // Doubling what goes before puts the edge after a month that is only part full.
            if (isJump && after - (2 * before) > largestRise)
            {
                best = month;
                largestRise = after - (2 * before);
            }
        }

        return best;
    }
}
