using Mortality.Domain.Dates;

namespace Mortality.Estimation.Hazards;

/// <summary>One person under observation between two exact ages.</summary>
/// <param name="EntryAge">Zero for someone followed from before any age of interest.</param>
/// <param name="Died">False for someone last seen alive at <paramref name="ExitAge"/>.</param>
public readonly record struct Lifetime(
    double EntryAge,
    double ExitAge,
    bool Died,
    int BirthYear,
    bool IsMale,
    string Population = ""
)
{
    /// <summary>Counts exact ages by birthdays.</summary>
    /// <param name="entry">Null for someone followed from before any age of interest.</param>
    /// <param name="exit">The day of death, or the last day seen alive.</param>
    public static Lifetime FromDates(
        DateOnly birth,
        DateOnly? entry,
        DateOnly exit,
        bool died,
        bool isMale = false,
        string population = ""
    )
    {
        DateOnly start = entry ?? birth;
        ArgumentOutOfRangeException.ThrowIfLessThan(start, birth, nameof(entry));
        ArgumentOutOfRangeException.ThrowIfLessThan(exit, start);
        return new Lifetime(
            Age.Between(birth, start).Exact,
            Age.Between(birth, exit).Exact,
            died,
            birth.Year,
            isMale,
            population
        );
    }

    internal static Lifetime[] Checked(IEnumerable<Lifetime> lifetimes)
    {
        // No two dates are further apart.
        const int Longest = 10_000;
        ArgumentNullException.ThrowIfNull(lifetimes);
        Lifetime[] all = [.. lifetimes];
        int wrong = Array.FindIndex(all, life =>
            !(life.EntryAge >= 0 && life.EntryAge <= life.ExitAge && life.ExitAge < Longest)
        );
        if (wrong < 0)
        {
            return all;
        }

        throw new ArgumentException(
            $"Lifetime {wrong} runs from age {all[wrong].EntryAge} to {all[wrong].ExitAge}, "
                + $"but ages must be in order and from 0 to {Longest}.",
            nameof(lifetimes)
        );
    }
}
