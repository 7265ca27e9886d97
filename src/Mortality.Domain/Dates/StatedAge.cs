namespace Mortality.Domain.Dates;

/// <summary>An age as a record gives it, beside or in place of a birth date.</summary>
/// <param name="Days">Days since the last birthday, where the record has them.</param>
internal readonly record struct StatedAge(int Years, int? Days = null)
{
    /// <summary>The birth dates that give this age on some day of <paramref name="on"/>.</summary>
    public PartialDate BirthDates(PartialDate on)
    {
        if (!on.IsKnown || on.Earliest.Year - Years < 4)
        {
            return PartialDate.Unknown;
        }

        DateOnly earliest = Days is { } days
            ? LastBirth(on.Earliest.AddDays(-days), Years)
            : LastBirth(on.Earliest, Years + 1).AddDays(1);
        return new PartialDate(earliest, LastBirth(on.Latest.AddDays(-(Days ?? 0)), Years));
    }

    /// <summary>The days on which someone born on <paramref name="birth"/> has this age.</summary>
    public PartialDate DaysAtAge(DateOnly birth)
    {
        int first = Age.Birthday(birth, Years) + (Days ?? 0);
        int last = Days is null ? Age.Birthday(birth, Years + 1) - 1 : first;
        return last > DateOnly.MaxValue.DayNumber
            ? PartialDate.Unknown
            : new PartialDate(DateOnly.FromDayNumber(first), DateOnly.FromDayNumber(last));
    }

    private static DateOnly LastBirth(DateOnly on, int age) => on.AddYears(-age);
}
