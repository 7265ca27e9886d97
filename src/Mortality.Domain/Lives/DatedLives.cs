using System.Runtime.CompilerServices;
using Mortality.Domain.Dates;

namespace Mortality.Domain.Lives;

/// <summary>From the dates of a record, however vague, to an <see cref="ObservedLife"/>.</summary>
internal static class DatedLives
{
    /// <summary>No life is longer. An age beyond it is a mistyped year, and its vagueness is of no account.</summary>
    public const int OldestAge = 150;

    // Up to about a month, the middle of a date may stand for it.
    private const int MostDaysOfNarrowDate = 45;

    public static bool IsNarrow(PartialDate date) => date.Width <= MostDaysOfNarrowDate;

    /// <summary>The exact age on a day. Negative before the birth.</summary>
    public static double AgeOn(DateOnly birth, DateOnly day) =>
        day >= birth ? Age.Between(birth, day).Exact : -Age.Between(day, birth).Exact;

    /// <summary>Null when a date is unknown, or when no reading of the dates puts the birth first.</summary>
    /// <param name="birth">For a record with an age and no birth date, the days that the age allows.</param>
    /// <param name="stated">Narrows vague dates. Ignored where it contradicts them.</param>
    public static ObservedLife? Death(PartialDate birth, PartialDate death, StatedAge? stated, Sex sex = Sex.Unknown)
    {
        if (birth.IsExact && death.IsExact)
        {
            return death.Earliest < birth.Earliest
                ? null
                : Exact(new Lifespan(birth.Earliest, death.Earliest), death, sex);
        }

        if (Lifespan.Of(birth, death, stated) is not { } middle)
        {
            return null;
        }

        Age age = middle.Age;
        if (stated?.Years != age.Years)
        {
            stated = null;
        }

        if (
            (IsNarrow(birth) && IsNarrow(death))
            || stated?.Days == age.Days
            || AgeOn(birth.Latest, death.Earliest) > OldestAge
        )
        {
            return Exact(middle, death, sex);
        }

        if (stated is { } alone && birth == alone.BirthDates(death))
        {
            return AgeOnly(alone.Years, death) with { Sex = sex, BirthYear = middle.Birth.Year };
        }

        ObservedLife life = Bounded(birth, death) with
        {
            Died = true,
            Sex = sex,
            BirthYear = middle.Birth.Year,
            DeathDate = death,
        };
        return stated is { Years: var years }
            ? life with
            {
                End = life.End with { MinAge = years, MaxAge = years + 1 },
            }
            : life;
    }

    /// <summary>Null when a date is unknown, or when no reading of the dates puts the birth first.</summary>
    /// <param name="lastSeen">A vague one shows the life going on at its first day only.</param>
    /// <param name="stated">The age when last seen, where the record gives it beside vague dates.</param>
    public static ObservedLife? Survivor(
        PartialDate birth,
        PartialDate lastSeen,
        StatedAge? stated,
        Sex sex = Sex.Unknown
    )
    {
        if (Lifespan.Of(birth, lastSeen) is not { } middle)
        {
            return null;
        }

        ObservedLife life = Bounded(birth, lastSeen) with { Sex = sex, BirthYear = middle.Birth.Year };
        if (stated is { } alone && birth == alone.BirthDates(lastSeen))
        {
            LexisRegion later = LexisRegion.Ages(alone.Years, double.PositiveInfinity);
            return AgeOnly(alone.Years, lastSeen) with
            {
                Died = false,
                End = later,
                DeathDate = default,
                Sex = sex,
                BirthYear = life.BirthYear,
            };
        }

        if (stated is { } age && !(IsNarrow(birth) && IsNarrow(lastSeen)) && birth.Overlaps(age.BirthDates(lastSeen)))
        {
            return life with
            {
                End = LexisRegion.Ages(age.Years, double.PositiveInfinity) with { Spread = life.End.Spread },
            };
        }

        return life with
        {
            End = life.End with { To = double.PositiveInfinity },
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ObservedLife Exact(Lifespan days, PartialDate death, Sex sex)
    {
        double age = days.Age.Exact;
        return new ObservedLife
        {
            Died = true,
            Sex = sex,
            End = new LexisRegion(age, age),
            BirthYear = days.Birth.Year,
            Birthday = days.Birth,
            DeathDate = death,
        };
    }

    // The birth lies in the year before the day that is as many years before the death. Everyone who shares that day
    // shares the same possible birthdays, whatever their age, so a window keeps or loses whole years of their age.
    private static ObservedLife AgeOnly(int years, PartialDate death) =>
        ObservedLife.DiedBetween(years, years + 1) with
        {
            Birthday = death.Middle.AddYears(-years),
            DeathDate = death,
            HasAgeOnly = true,
        };

    private static ObservedLife Bounded(PartialDate birth, PartialDate date)
    {
        // Birthdays that would make anyone older than this add nothing but ages to the tables.
        const int OldestLikelyAge = 130;
        if (birth.Width > 366 && AgeOn(birth.Earliest, date.Earliest) > OldestLikelyAge)
        {
            DateOnly earliest = date.Earliest.AddYears(-OldestLikelyAge);
            birth = new PartialDate(earliest < birth.Latest ? earliest : birth.Latest, birth.Latest);
        }

        // A wide birth date counts from the end of its last day, so that two bare years give whole ages.
        DateOnly birthday = IsNarrow(birth) ? birth.Middle : DayAfter(birth.Latest);
        double spread = IsNarrow(birth) ? 0 : AgeOn(birth.Earliest, birthday);
        PartialDate days = IsNarrow(date) ? PartialDate.Of(date.Middle) : date;
        double from = AgeOn(birthday, days.Earliest);
        double to = AgeOn(birthday, DayAfter(days.Latest));
        return new ObservedLife
        {
            End = new LexisRegion(from, to, spread),
            DateWidth = IsNarrow(date) ? 0 : Math.Round(12 * (to - from)) / 12,
            Birthday = birthday,
        };
    }

    private static DateOnly DayAfter(DateOnly day) => day == DateOnly.MaxValue ? day : day.AddDays(1);
}
