namespace Mortality.Domain.Dates;

/// <summary>Completed years, counted by birthdays, and the days since the last birthday.</summary>
/// <param name="YearLength">Days from the last birthday to the next.</param>
internal readonly record struct Age(int Years, int Days, int YearLength)
{
    /// <summary>Never days over 365.25, which puts some people on the wrong side of a birthday.</summary>
    public double Exact => Years + ((double)Days / YearLength);

    public static Age Between(DateOnly birth, DateOnly on)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(on, birth);

        // Taking a date apart is the costly step, so it is done once.
        (int year, int month, int day) = birth;
        int years = on.Year - year;
        int thisYear = Birthday(year + years, month, day);
        if (thisYear > on.DayNumber)
        {
            int last = Birthday(year + years - 1, month, day);
            return new Age(years - 1, on.DayNumber - last, thisYear - last);
        }

        return new Age(years, on.DayNumber - thisYear, Birthday(year + years + 1, month, day) - thisYear);
    }

    public bool IsOver(int years, int days) => Years > years || (Years == years && Days > days);

    /// <summary>The day number of a birthday. 29 February falls on 1 March in common years.</summary>
    internal static int Birthday(DateOnly birth, int age)
    {
        (int year, int month, int day) = birth;
        return Birthday(year + age, month, day);
    }

    private static int Birthday(int year, int month, int day)
    {
        // The calendar repeats every 400 years, which carries a mistyped year such as 9999 past the end of DateOnly.
        const int DaysIn400Years = 146_097;
        return year > DateOnly.MaxValue.Year
            ? Birthday(year - 400, month, day) + DaysIn400Years
            : new DateOnly(year, month, 1).DayNumber + day - 1;
    }
}
