using Mortality.Domain.Dates;

namespace Mortality.Formats.Values;

/// <summary>As much of a written date as can be trusted.</summary>
/// <param name="Problem">Ends a sentence that starts with the value. Null when nothing was lost.</param>
/// <param name="NeedsOrder">It cannot be read until the file's order of day and month is known.</param>
internal readonly record struct DateReading(PartialDate Date, string? Problem = null, bool NeedsOrder = false)
{
    public static DateReading Unreadable { get; } = Unknown("is not a readable date");

    public static DateReading OneEnd { get; } = Unknown("gives only one end of a range");

    public static DateReading Unknown(string cause) => new(PartialDate.Unknown, $"{cause}; left unknown");

    /// <summary>Cuts a date of another calendar back to the leading parts that can exist.</summary>
    public static DateReading FromCalendar(Func<int, int, int, PartialDate> calendar, int year, int month, int day)
    {
        if (calendar(year, month, day) is { IsKnown: true } date)
        {
            return new DateReading(date);
        }

        PartialDate kept = calendar(year, month, 0) is { IsKnown: true } wholeMonth ? wholeMonth : calendar(year, 0, 0);
        return kept.IsKnown
            ? new DateReading(kept, $"does not exist; kept as {kept}")
            : Unknown("has no possible year");
    }

    /// <summary>Zero is an unknown part.</summary>
    public static DateReading FromParts(int year, int month, int day)
    {
        // Wide enough to keep a mistyped century for the validation rules, and to drop fillers such as 0001 and 9999.
        if (year is < 1000 or > 2999)
        {
            return year == 0 ? default : Unknown("has no possible year");
        }

        PartialDate date = PartialDate.FromParts(year, month, day);
        bool exists = date.IsExact || (month <= 12 && day == 0) || (month == 0 && day <= 31);
        return new DateReading(date, exists ? null : $"does not exist; kept as {date}");
    }
}
