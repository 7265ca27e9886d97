using MathNet.Numerics;
using Mortality.Domain.Dates;

namespace Mortality.Validation.Quality;

/// <param name="P">Of so many births or more, if every day of the calendar were as likely.</param>
internal sealed record DayHeap(int Births, double Expected, double P);

/// <summary>Birth days against the calendar. Only full dates count, since a partial one has no day.</summary>
internal sealed class BirthDays(IEnumerable<PartialDate> births)
{
    private const int LongestMonth = 31;

    // The usual condition for Pearson's test.
    private const int FewestExpected = 5;

    // One leap cycle.
    private static readonly DateOnly[] Calendar =
    [
        .. Enumerable.Range(0, 1461).Select(new DateOnly(1904, 1, 1).AddDays),
    ];

    private readonly KeyValuePair<DateOnly, int>[] _days =
    [
        .. births.Where(date => date.IsExact).CountBy(date => date.Earliest),
    ];

    public int Count => _days.Sum(day => day.Value);

    public DayHeap NewYear => On(day => day.DayOfYear == 1);

    public DayHeap FirstOfMonth => On(day => day.Day == 1);

    public DayHeap MultiplesOfFive => On(day => day.Day % 5 == 0);

    /// <summary>
    /// Pearson's test over the 31 days of the month, and the day most in excess. Null when the births are too few.
    /// </summary>
    public DayOfMonthTest? DaysOfMonth()
    {
        DayHeap[] days = [.. Enumerable.Range(1, LongestMonth).Select(number => On(day => day.Day == number))];
        if (days.Min(day => day.Expected) < FewestExpected)
        {
            return null;
        }

        double chiSquare = days.Sum(day => Math.Pow(day.Births - day.Expected, 2) / day.Expected);
        int fullest = Enumerable.Range(0, LongestMonth).MaxBy(i => days[i].Births / days[i].Expected);
        return new DayOfMonthTest(
            chiSquare,
            SpecialFunctions.GammaUpperRegularized((LongestMonth - 1) / 2.0, chiSquare / 2),
            fullest + 1,
            days[fullest]
        );
    }

    private DayHeap On(Func<DateOnly, bool> isChosen)
    {
        double share = (double)Calendar.Count(isChosen) / Calendar.Length;
        int chosen = _days.Sum(day => isChosen(day.Key) ? day.Value : 0);
        return new DayHeap(chosen, share * Count, Chance.AtLeast(chosen, Count, share));
    }
}

/// <param name="Day">The day of the month that is most in excess.</param>
internal readonly record struct DayOfMonthTest(double ChiSquare, double P, int Day, DayHeap Heap);
