using Mortality.Domain.Populations;

namespace Mortality.Cohorts;

/// <summary>The days between which the individual records are complete, both included.</summary>
/// <param name="IsAssumed">An end was not set, and was read off the records.</param>
internal sealed record DeathWindow(DateOnly From, DateOnly To, bool IsAssumed)
{
    // A longer silence than this parts the records from a stray date.
    private const int LongestGap = 5;

    /// <summary>The last calendar year that is observed whole.</summary>
    public int LastFullYear => To is { Month: 12, Day: 31 } ? To.Year : To.Year - 1;

    /// <summary>Null when there are no records and no dates are set.</summary>
    public static DeathWindow? Of(Population population, IEnumerable<DateOnly> deathDates)
    {
        if (population is { DeathsFrom: { } from, DeathsTo: { } to })
        {
            return new DeathWindow(from, to, IsAssumed: false);
        }

        List<List<KeyValuePair<int, int>>> runs = [];
        foreach (KeyValuePair<int, int> year in deathDates.CountBy(date => date.Year).OrderBy(year => year.Key))
        {
            if (runs.Count == 0 || year.Key - runs[^1][^1].Key > LongestGap + 1)
            {
                runs.Add([]);
            }

            runs[^1].Add(year);
        }

        return runs.MaxBy(run => run.Sum(year => year.Value)) is { } main
            ? new DeathWindow(population.DeathsFrom ?? new DateOnly(main[0].Key, 1, 1), population.DeathsTo ?? new DateOnly(main[^1].Key, 12, 31), IsAssumed: true)
            : null;
    }
}
