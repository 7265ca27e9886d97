using System.Globalization;

namespace Mortality.Domain.Dates;

/// <summary>
/// The days on which something may have happened, both ends included: one day, a month, a year or any other range.
/// The default value is a date of which nothing is known.
/// </summary>
internal readonly record struct PartialDate
{
    // Day numbers plus one, so that zero can mean unknown.
    private readonly int _first;
    private readonly int _last;

    public PartialDate(DateOnly earliest, DateOnly latest)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(latest, earliest);
        _first = earliest.DayNumber + 1;
        _last = latest.DayNumber + 1;
    }

    public static PartialDate Unknown => default;

    public bool IsKnown => _first != 0;

    public bool IsExact => IsKnown && _first == _last;

    /// <summary>A day, a month or a bare year is. "About 1885" is not, and so pins down no age.</summary>
    public bool IsWithinAYear => IsKnown && Width <= 366;

    public DateOnly Earliest => Day(_first);

    public DateOnly Latest => Day(_last);

    /// <summary>Where the date stands in calculations. Of two middle days, the earlier.</summary>
    public DateOnly Middle => Day(_first + ((_last - _first) / 2));

    /// <summary>How many days it may be; zero when unknown.</summary>
    public int Width => IsKnown ? _last - _first + 1 : 0;

    public static PartialDate Of(DateOnly day) => new(day, day);

    public static PartialDate Of(int year, int month, int day) => Of(new DateOnly(year, month, day));

    public static PartialDate Of(int year, int month) =>
        new(new DateOnly(year, month, 1), new DateOnly(year, month, DateTime.DaysInMonth(year, month)));

    public static PartialDate Of(int year) => new(new DateOnly(year, 1, 1), new DateOnly(year, 12, 31));

    /// <summary>
    /// Keeps the leading parts that can exist: 30 February gives that February. Zero is an unknown part.
    /// </summary>
    public static PartialDate FromParts(int year, int month, int day)
    {
        if (year is < 1 or > 9999)
        {
            return Unknown;
        }

        if (month is < 1 or > 12)
        {
            return Of(year);
        }

        return day < 1 || day > DateTime.DaysInMonth(year, month) ? Of(year, month) : Of(year, month, day);
    }

    /// <summary>
    /// Reads back what <see cref="ToString"/> wrote. Dates as people write them are the readers' job.
    /// </summary>
    public static PartialDate Parse(ReadOnlySpan<char> text) =>
        text.Length switch
        {
            0 => Unknown,
            4 => Of(Number(text)),
            7 => Of(Number(text[..4]), Number(text[5..])),
            10 => Of(Number(text[..4]), Number(text[5..7]), Number(text[8..])),
            21 => new PartialDate(Parse(text[..10]).Earliest, Parse(text[11..]).Latest),
            _ => throw new FormatException($"'{text}' is not an ISO date."),
        };

    public bool Overlaps(PartialDate other) =>
        IsKnown && other.IsKnown && _first <= other._last && other._first <= _last;

    /// <summary>Both are known, and no day fits both.</summary>
    public bool Contradicts(PartialDate other) => IsKnown && other.IsKnown && !Overlaps(other);

    /// <summary>Both are known, and every day of this one comes more than so many days before the other.</summary>
    public bool IsBefore(PartialDate other, int days = 0) => IsKnown && other.IsKnown && _last + days < other._first;

    /// <summary>The days that both allow; unknown if there are none.</summary>
    public PartialDate Intersect(PartialDate other) =>
        Overlaps(other)
            ? new PartialDate(Day(Math.Max(_first, other._first)), Day(Math.Min(_last, other._last)))
            : Unknown;

    /// <summary>
    /// ISO 8601 at the date's own precision: <c>1893-04-24</c>, <c>1893-04</c>, <c>1893</c>, an interval, or empty.
    /// </summary>
    public override string ToString()
    {
        if (!IsKnown)
        {
            return "";
        }

        string first = Iso(Earliest);
        if (IsExact)
        {
            return first;
        }

        if (this == Of(Earliest.Year, Earliest.Month))
        {
            return first[..7];
        }

        return this == Of(Earliest.Year) ? first[..4] : $"{first}/{Iso(Latest)}";
    }

    private static DateOnly Day(int stored)
    {
        if (stored == 0)
        {
            throw new InvalidOperationException("The date is unknown.");
        }

        return DateOnly.FromDayNumber(stored - 1);
    }

    private static string Iso(DateOnly day) => day.ToString("O", CultureInfo.InvariantCulture);

    private static int Number(ReadOnlySpan<char> digits) =>
        int.Parse(digits, NumberStyles.None, CultureInfo.InvariantCulture);
}
