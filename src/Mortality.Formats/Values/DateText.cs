using System.Globalization;
using System.Text.RegularExpressions;
using Mortality.Domain.Dates;
using Mortality.Domain.Names;

namespace Mortality.Formats.Values;

/// <summary>Reads dates as registries and people write them. It keeps their precision, and invents no part.</summary>
internal static partial class DateText
{
    private static readonly DateReading NoCentury = DateReading.Unknown(
        "has a two-digit year, whose century cannot be known"
    );

    public static DateReading Read(ReadOnlySpan<char> text, DateOrder? order) =>
        text switch
        {
            [] => default,
            [_, _, _, _, '-', _, _, '-', _, _]
                when Digits(text[..4]) is { } year && Digits(text[5..7]) is { } month && Digits(text[8..]) is { } day =>
                DateReading.FromParts(year, month, day),
            _ when Digits(text) is { } number => FromDigits(number, text.Length, DateReading.FromParts),
            _ => DatePhrase.Read(text.ToString(), order),
        };

    /// <summary>The only order in which this date can be read, as with 24/04/1893. Null if it tells nothing.</summary>
    public static DateOrder? OrderShownBy(string text)
    {
        foreach (Match match in DayAndMonth().Matches(text))
        {
            switch (Digits(match.Groups[1].ValueSpan), Digits(match.Groups[2].ValueSpan))
            {
                case (> 12 and <= 31, >= 1 and <= 12):
                    return DateOrder.DayFirst;
                case (>= 1 and <= 12, > 12 and <= 31):
                    return DateOrder.MonthFirst;
            }
        }

        return null;
    }

    public static bool IsLikelyYear(int number) => number is >= 1500 and < 2200;

    /// <summary>One date, with no word that qualifies it.</summary>
    /// <param name="calendar">Makes the date from its year, month and day.</param>
    public static DateReading FromWords(string text, DateOrder? order, Func<int, int, int, DateReading> calendar)
    {
        text = UnknownPart().Replace(TimeOfDay().Replace(text, ""), "00");

        if (ZonedTime().IsMatch(text))
        {
            return DateReading.Unknown(
                "has a time zone, and may be another day where it was written (export the column as plain dates)"
            );
        }

        // Folding would drop a sign such as < or ?, which qualifies the date.
        if (!OnlyDateCharacters().IsMatch(text))
        {
            return DateReading.Unreadable;
        }

        string folded = Folding.Fold(text);
        if (folded.AsSpan().ContainsAnyInRange('A', 'Z') && RepublicanText.Read(folded) is { } republican)
        {
            return republican;
        }

        string[] parts = [.. Part().Matches(Filler().Replace(folded, " ")).Select(match => match.Value)];
        int named = Array.FindIndex(parts, part => MonthNames.Number(part) is not null);
        if (named >= 0)
        {
            return WithMonthName(
                MonthNames.Number(parts[named]) ?? 0,
                [.. parts[..named], .. parts[(named + 1)..]],
                calendar
            );
        }

        if (
            parts is [var before, var numeral, var after]
            && text.Contains(numeral, StringComparison.Ordinal)
            && MonthNames.Roman(numeral) is { } roman
        )
        {
            return WithMonthName(roman, [before, after], calendar);
        }

        return parts.Select(part => (part.Length, Value: Digits(part))).ToArray() switch
        {
            [(4 or 8, { } number) only] => FromDigits(number, only.Length, calendar),
            [(4, { } number), (1, 0)] when text.Contains('.') => FromDigits(number, 4, calendar),
            [(8, { } number), (1, 0)] => FromDigits(number, 8, calendar),
            [(4, { } year), (<= 2, { } month)] => calendar(year, month, 0),
            [(<= 2, { } month), (4, { } year)] => calendar(year, month, 0),
            [(4, { } year), (<= 2, { } month), (<= 2, { } day)] => calendar(year, month, day),
            [(<= 2, { } first), (<= 2, { } second), (4, { } year)] => order switch
            {
                DateOrder.MonthFirst => calendar(year, first, second),
                null when first != second => new DateReading(PartialDate.Unknown, NeedsOrder: true),
                _ => calendar(year, second, first),
            },
            [(<= 2, not null), (<= 2, not null), (2, not null)] => NoCentury,
            _ => DateReading.Unreadable,
        };
    }

    private static DateReading FromDigits(int number, int length, Func<int, int, int, DateReading> calendar) =>
        length switch
        {
            _ when number == 0 => default,

            // 19031895 is 19 March 1895, or 3 of month 19, but no day of 1903.
            8 when number / 100 % 100 > 12 && IsLikelyYear(number % 10_000) => DateReading.Unknown(
                "is not in the order year, month, day"
            ),
            8 when number >= 10_000_000 || number < 10_000 => calendar(
                number / 10_000,
                number / 100 % 100,
                number % 100
            ),
            4 when IsLikelyYear(number) => calendar(number, 0, 0),
            4 or 5 => DateReading.Unknown(
                "is not a date, unless it is a spreadsheet's day number; format the column as dates"
            ),
            2 => NoCentury,
            _ => DateReading.Unreadable,
        };

    private static DateReading WithMonthName(int month, string[] others, Func<int, int, int, DateReading> calendar) =>
        others.Select(part => (part.Length, Value: Digits(part))).ToArray() switch
        {
            [(4, { } year)] => calendar(year, month, 0),
            [(<= 2, { } day), (4, { } year)] => calendar(year, month, day),
            [(4, { } year), (<= 2, { } day)] => calendar(year, month, day),
            [(<= 2, not null), (2, not null)] => NoCentury,
            _ => DateReading.Unreadable,
        };

    private static int? Digits(ReadOnlySpan<char> text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;

    [GeneratedRegex(
        @"(?<![0-9]|[0-9]{4}[-/.])([0-9]{1,2})[-\u2010-\u2013/., ]+([0-9]{1,2})[-\u2010-\u2013/., ]+[0-9]{4}(?![0-9])"
    )]
    private static partial Regex DayAndMonth();

    // A whole part only: 18?? is not 1800.
    [GeneratedRegex(@"(?<![\p{L}0-9?_])(\?\?|xx|XX|__)(?![\p{L}0-9?_])|(?<=^|/)(\?|\.\.|--)(?=/)")]
    private static partial Regex UnknownPart();

    // With a zone, only midnight: 23:00Z is often the next day's midnight in Paris.
    [GeneratedRegex(
        @"(T|,? )(00:00(:00(\.0+)?)? ?(Z|UTC|[-+][0-9]{2}(:?[0-9]{2})?)|[0-9]{1,2}:[0-9]{2}(:[0-9]{2}(\.[0-9]+)?)?( ?[AaPp][Mm])?)$"
    )]
    private static partial Regex TimeOfDay();

    [GeneratedRegex(@"[0-9]:[0-9]{2}(\.[0-9]+)? ?(Z|UTC|[-+][0-9]{2}(:?[0-9]{2})?)$")]
    private static partial Regex ZonedTime();

    [GeneratedRegex(@"^(@#DFRENCH R@ )?[\p{L}0-9]([-\u2010-\u2013/.,'’ \p{L}\p{Mn}0-9]{0,60}[\p{L}0-9.])?$")]
    private static partial Regex OnlyDateCharacters();

    [GeneratedRegex(
        @"(?<=[0-9])(ER|E|EME|ST|ND|RD|TH|STE|DE)\b"
            + @"|\b(LE|EN|OF|DEN|DIE|MENSIS|ANNO|(MON|TUES|WEDNES|THURS|FRI|SATUR|SUN)DAY|(LUN|MAR|MERCRE|JEU|VENDRE|SAME)DI|DIMANCHE)\b"
    )]
    private static partial Regex Filler();

    [GeneratedRegex(@"\b(7|8|9|10)(BRE|BER|BRIS)\b|[0-9]+|[^0-9 ]+")]
    private static partial Regex Part();
}
