using Mortality.Domain.Dates;

namespace Mortality.Formats.Values;

/// <summary>Turns dates of other calendars, and vague ones, into Gregorian ranges. Zero is an unknown part.</summary>
internal static class Calendars
{
    /// <summary>
    /// Kept narrow: a claim that falls outside goes to a reviewer, while one inside passes as agreeing.
    /// </summary>
    private const int AboutYears = 2;

    /// <summary>
    /// A range stands at its middle in calculations, so a wider "before" or "after" would make up extreme ages.
    /// </summary>
    private const int OpenYears = 10;

    private const int DaysToCeremony = 7;

    private const int LastRepublicanYear = 14;

    private static readonly DateOnly RepublicanEpoch = new(1792, 9, 22);

    /// <summary>The year starts on 1 January. Unknown if the date cannot exist.</summary>
    public static PartialDate Julian(int year, int month, int day)
    {
        if (year is < 2 or > 9998 || month is < 0 or > 12)
        {
            return PartialDate.Unknown;
        }

        // 1 January of Julian year 1 is two days before the Gregorian one; years 1 and 4 lend their month lengths.
        int start = (365 * (year - 1)) + ((year - 1) / 4) - 2;
        int like = year % 4 == 0 ? 4 : 1;
        return month == 0
            ? Days(start, like == 4 ? 366 : 365, 0)
            : Days(start + new DateOnly(like, month, 1).DayOfYear - 1, DateTime.DaysInMonth(like, month), day);
    }

    /// <summary>
    /// Years I to XIV, those of its use. Month 13 holds the complementary days. Unknown if the date cannot exist.
    /// </summary>
    public static PartialDate Republican(int year, int month, int day)
    {
        if (year is < 1 or > LastRepublicanYear || month is < 0 or > 13)
        {
            return PartialDate.Unknown;
        }

        // Years III, VII and XI had a sixth complementary day.
        int start = RepublicanEpoch.DayNumber + (365 * (year - 1)) + (year / 4);
        int complementary = year % 4 == 3 ? 6 : 5;
        return month == 0
            ? Days(start, 360 + complementary, 0)
            : Days(start + (30 * (month - 1)), month == 13 ? complementary : 30, day);
    }

    /// <summary>
    /// Wider on each side: by <see cref="AboutYears"/> for a year or more, and otherwise by a year. An estimated day is
    /// often worked back from an age, and is no surer than that.
    /// </summary>
    public static PartialDate About(PartialDate date)
    {
        int months = date.Width < 365 ? 12 : 12 * AboutYears;
        return date.IsKnown
            ? new PartialDate(
                Shift(date.Earliest, -months),
                Shift(date.Latest.AddDays(date.Latest < DateOnly.MaxValue ? 1 : 0), months).AddDays(-1)
            )
            : date;
    }

    /// <summary>The <see cref="OpenYears"/> before the date.</summary>
    /// <param name="inclusive">The range runs to the end of the date, and does not stop short of its start.</param>
    public static PartialDate Before(PartialDate date, bool inclusive) =>
        date.IsKnown && date.Earliest > DateOnly.MinValue
            ? new PartialDate(
                Shift(date.Earliest, -12 * OpenYears),
                inclusive ? date.Latest : date.Earliest.AddDays(-1)
            )
            : PartialDate.Unknown;

    /// <summary>The <see cref="OpenYears"/> after the date.</summary>
    /// <param name="inclusive">The range runs from the start of the date, and not from just past its end.</param>
    public static PartialDate After(PartialDate date, bool inclusive) =>
        date.IsKnown && date.Latest < DateOnly.MaxValue
            ? new PartialDate(inclusive ? date.Earliest : date.Latest.AddDays(1), Shift(date.Latest, 12 * OpenYears))
            : PartialDate.Unknown;

    /// <summary>
    /// A baptism or a burial mostly follows within a week. Its own day would pass for an exact date of birth or death.
    /// </summary>
    public static PartialDate ShortlyBefore(PartialDate ceremony) =>
        ceremony.IsExact ? new PartialDate(ceremony.Earliest.AddDays(-DaysToCeremony), ceremony.Latest) : ceremony;

    private static PartialDate Days(int first, int count, int day) =>
        day switch
        {
            0 => new PartialDate(DateOnly.FromDayNumber(first), DateOnly.FromDayNumber(first + count - 1)),
            > 0 when day <= count => PartialDate.Of(DateOnly.FromDayNumber(first + day - 1)),
            _ => PartialDate.Unknown,
        };

    private static DateOnly Shift(DateOnly day, int months) =>
        ((12 * day.Year) + day.Month - 1 + months) switch
        {
            < 12 => DateOnly.MinValue,
            >= 12 * 10_000 => DateOnly.MaxValue,
            _ => day.AddMonths(months),
        };
}
