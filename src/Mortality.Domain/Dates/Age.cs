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
        int years = on.Year - birth.Year;
        if (Birthday(birth, years) > on.DayNumber)
        {
            years--;
        }

        int last = Birthday(birth, years);
        return new Age(years, on.DayNumber - last, Birthday(birth, years + 1) - last);
    }

    public bool IsOver(int years, int days) => Years > years || (Years == years && Days > days);

    /// <summary>The day number of a birthday. 29 February falls on 1 March in common years.</summary>
    internal static int Birthday(DateOnly birth, int age)
    {
        // The calendar repeats every 400 years, which carries a mistyped year such as 9999 past the end of DateOnly.
        const int DaysIn400Years = 146_097;
        int year = birth.Year + age;
        return year > DateOnly.MaxValue.Year
            ? Birthday(birth, age - 400) + DaysIn400Years
            : new DateOnly(year, birth.Month, 1).DayNumber + birth.Day - 1;
    }
}
