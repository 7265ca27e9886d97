namespace Mortality.Formats.Values;

/// <summary>Works out for a whole file whether 07/03/1895 is in March or in July.</summary>
internal static class DateOrderSurvey
{
    // Outnumbered this many times, dates in the other order are typing slips and not a second convention.
    private const int DecisiveRatio = 100;

    private const string Remedy = "give the order of day and month in the population's settings, or pass --date-order";

    /// <param name="stated">Used where the dates decide nothing, or disagree.</param>
    /// <param name="trigger">The first date that needs the order, for the refusal.</param>
    public static DateOrder Detect(IEnumerable<(int Line, string Text)> dates, DateOrder? stated, string trigger)
    {
        (Votes dayFirst, Votes monthFirst) = Count(dates);
        return Winner(dayFirst, monthFirst)
            ?? stated
            ?? throw new UnreadableFileException(
                dayFirst.Count == 0
                    ? $"{trigger} may be day first or month first, and no date in the file tells which; {Remedy}"
                    : $"the dates are in two orders: {dayFirst.Example}, but {monthFirst.Example}; correct them, "
                        + $"or {Remedy}"
            );
    }

    /// <summary>As <see cref="Detect"/>, but null where that would refuse the file.</summary>
    public static DateOrder? Settle(IEnumerable<(int Line, string Text)> dates, DateOrder? stated)
    {
        (Votes dayFirst, Votes monthFirst) = Count(dates);
        return Winner(dayFirst, monthFirst) ?? stated;
    }

    public static string Words(DateOrder order) => order == DateOrder.DayFirst ? "day first" : "month first";

    private static (Votes DayFirst, Votes MonthFirst) Count(IEnumerable<(int Line, string Text)> dates)
    {
        Votes dayFirst = default;
        Votes monthFirst = default;
        foreach ((int line, string text) in dates)
        {
            if (DateText.OrderShownBy(text) is { } order)
            {
                ref Votes votes = ref order == DateOrder.DayFirst ? ref dayFirst : ref monthFirst;
                votes = new Votes(votes.Count + 1, votes.Example ?? $"'{text}' on line {line} is {Words(order)}");
            }
        }

        return (dayFirst, monthFirst);
    }

    private static DateOrder? Winner(Votes dayFirst, Votes monthFirst)
    {
        if (dayFirst.Count > monthFirst.Count * DecisiveRatio)
        {
            return DateOrder.DayFirst;
        }

        return monthFirst.Count > dayFirst.Count * DecisiveRatio ? DateOrder.MonthFirst : null;
    }

    private readonly record struct Votes(long Count, string? Example);
}
