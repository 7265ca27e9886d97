using System.Globalization;
using System.Text.RegularExpressions;
using Mortality.Domain.Dates;
using Mortality.Domain.Names;

namespace Mortality.Formats.Values;

/// <summary>Reads dates as registries and people write them. It keeps their precision, and invents no part.</summary>
internal static partial class DateText
{
    private const int DatesSampled = 5000;

    private static readonly DateReading NoCentury = DateReading.Unknown("has a two-digit year, whose century cannot be known");

    public static DateReading Read(ReadOnlySpan<char> text, DateOrder? order) => text switch
    {
        [] => default,
        [_, _, _, _, '-', _, _, '-', _, _] when Digits(text[..4]) is { } year && Digits(text[5..7]) is { } month && Digits(text[8..]) is { } day =>
            DateReading.FromParts(year, month, day),
        _ when Digits(text) is { } number => FromDigits(number, text.Length),
        _ => FromWords(text, order),
    };

    /// <summary>The only order in which this date can be read, as with 24/04/1893. Null if it tells nothing.</summary>
    public static DateOrder? OrderShownBy(string text) => Parts(text) switch
    {
        [{ Length: <= 2 } first, { Length: <= 2 } second, { Length: 4 }] => (Digits(first), Digits(second)) switch
        {
            ( > 12 and <= 31, >= 1 and <= 12) => DateOrder.DayFirst,
            ( >= 1 and <= 12, > 12 and <= 31) => DateOrder.MonthFirst,
            _ => null,
        },
        _ => null,
    };

    public static bool IsBareYear(ReadOnlySpan<char> text) => text.Length == 4 && Digits(text) is { } year && IsLikelyYear(year);

    /// <summary>Whether a file's bare numbers are mostly a spreadsheet's day numbers, among which 1893 is 7 March 1905.</summary>
    public static bool AreDayNumbers(IEnumerable<string> dates) =>
        dates.Take(DatesSampled).Sum(text => IsBareYear(text) ? -1 : text.Length is 4 or 5 && Digits(text) > 0 ? 1 : 0) > 0;

    private static DateReading FromDigits(int number, int length) => length switch
    {
        _ when number == 0 => default,

        // 19031895 is 19 March 1895, or 3 of month 19, but no day of 1903.
        8 when number / 100 % 100 > 12 && IsLikelyYear(number % 10_000) => DateReading.Unknown("is not in the order year, month, day"),
        8 when number >= 10_000_000 || number < 10_000 => DateReading.FromParts(number / 10_000, number / 100 % 100, number % 100),
        4 when IsLikelyYear(number) => new DateReading(PartialDate.Of(number)),
        4 or 5 => DateReading.Unknown("is not a date, unless it is a spreadsheet's day number; format the column as dates"),
        2 => NoCentury,
        _ => DateReading.Unreadable,
    };

    private static DateReading FromWords(ReadOnlySpan<char> text, DateOrder? order)
    {
        if (Interval().IsMatch(text))
        {
            int half = text.Length / 2;
            return (Read(text[..half], order), Read(text[(half + 1)..], order)) is ({ Problem: null, Date.IsKnown: true } from, { Problem: null, Date.IsKnown: true } to)
                && from.Date.Earliest <= to.Date.Latest
                ? new DateReading(new PartialDate(from.Date.Earliest, to.Date.Latest))
                : DateReading.Unreadable;
        }

        string[] parts = Parts(text.ToString());
        int named = Array.FindIndex(parts, part => MonthNames.Number(part) is not null);
        if (named >= 0)
        {
            return WithMonthName(MonthNames.Number(parts[named]) ?? 0, [.. parts[..named], .. parts[(named + 1)..]]);
        }

        return parts.Select(part => (part.Length, Value: Digits(part))).ToArray() switch
        {
            [(4 or 8, { } number) only] => FromDigits(number, only.Length),
            [(4, { } number), (1, 0)] when text.Contains('.') => FromDigits(number, 4),
            [(8, { } number), (1, 0)] => FromDigits(number, 8),
            [(4, { } year), ( <= 2, { } month)] => DateReading.FromParts(year, month, 0),
            [( <= 2, { } month), (4, { } year)] => DateReading.FromParts(year, month, 0),
            [(4, { } year), ( <= 2, { } month), ( <= 2, { } day)] => DateReading.FromParts(year, month, day),
            [( <= 2, { } first), ( <= 2, { } second), (4, { } year)] => InOrder(first, second, year, order),
            [( <= 2, not null), ( <= 2, not null), (2, not null)] => NoCentury,
            _ => DateReading.Unreadable,
        };
    }

    private static DateReading InOrder(int first, int second, int year, DateOrder? order) => order switch
    {
        DateOrder.MonthFirst => DateReading.FromParts(year, first, second),
        null when first != second => new DateReading(PartialDate.Unknown, NeedsOrder: true),
        _ => DateReading.FromParts(year, second, first),
    };

    private static DateReading WithMonthName(int month, string[] others) => others.Select(part => (part.Length, Value: Digits(part))).ToArray() switch
    {
        [(4, { } year)] => DateReading.FromParts(year, month, 0),
        [( <= 2, { } day), (4, { } year)] => DateReading.FromParts(year, month, day),
        [(4, { } year), ( <= 2, { } day)] => DateReading.FromParts(year, month, day),
        [( <= 2, not null), (2, not null)] => NoCentury,
        _ => DateReading.Unreadable,
    };

    // Nothing where a sign such as < or ~ qualifies the date, since folding would drop it.
    private static string[] Parts(string text)
    {
        text = TimeOfDay().Replace(text, "").Replace("??", "00", StringComparison.Ordinal);
        return OnlyDateCharacters().IsMatch(text)
            ? [.. Part().Matches(Filler().Replace(Folding.Fold(text), " ")).Select(match => match.Value)]
            : [];
    }

    private static bool IsLikelyYear(int number) => number is >= 1500 and < 2200;

    private static int? Digits(ReadOnlySpan<char> text) => int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;

    [GeneratedRegex("^([0-9]{4}[-/][0-9]{4}|[0-9]{4}-[0-9]{2}-[0-9]{2}/[0-9]{4}-[0-9]{2}-[0-9]{2})$")]
    private static partial Regex Interval();

    // With a zone, only midnight: 23:00Z is often the next day's midnight in Paris.
    [GeneratedRegex(@"(T|,? )(00:00(:00(\.0+)?)? ?(Z|UTC|[-+][0-9]{2}(:?[0-9]{2})?)|[0-9]{1,2}:[0-9]{2}(:[0-9]{2}(\.[0-9]+)?)?( ?[AaPp][Mm])?)$")]
    private static partial Regex TimeOfDay();

    [GeneratedRegex(@"^[\p{L}0-9]([-\u2010-\u2013/., \p{L}\p{Mn}0-9]{0,60}[\p{L}0-9.])?$")]
    private static partial Regex OnlyDateCharacters();

    [GeneratedRegex(@"(?<=[0-9])(ER|ST|ND|RD|TH)\b|\b(LE|OF|(MON|TUES|WEDNES|THURS|FRI|SATUR|SUN)DAY|(LUN|MAR|MERCRE|JEU|VENDRE|SAME)DI|DIMANCHE)\b")]
    private static partial Regex Filler();

    [GeneratedRegex(@"\b(7|8|9|10)BRE\b|[0-9]+|[^0-9 ]+")]
    private static partial Regex Part();
}
