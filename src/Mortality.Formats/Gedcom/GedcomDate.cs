using System.Globalization;
using System.Text.RegularExpressions;
using Mortality.Domain.Dates;
using Mortality.Domain.Names;
using Mortality.Formats.Values;

namespace Mortality.Formats.Gedcom;

/// <summary>What becomes of a date that has only one end.</summary>
internal enum OpenEnds
{
    /// <summary>A range without its bound, as BEF and AFT mean in version 5.</summary>
    Exclusive,
    Inclusive,

    /// <summary>Where it would give an age: born in 1835 and dead before 1950 makes no centenarian.</summary>
    Unknown,

    /// <summary>A range with its bound, as far as dates go.</summary>
    Unbounded,
}

/// <summary>
/// Reads a DATE value: its qualifier, its bounds and their calendars. What people typed freely goes to
/// <see cref="DateText"/>.
/// </summary>
internal static partial class GedcomDate
{
    private const int LongestDate = 120;
    private const int LongestQuote = 40;

    private static readonly string[] RepublicanMonths =
    [
        "VEND",
        "BRUM",
        "FRIM",
        "NIVO",
        "PLUV",
        "VENT",
        "GERM",
        "FLOR",
        "PRAI",
        "MESS",
        "THER",
        "FRUC",
        "COMP",
    ];

    public static DateReading Read(string value, DateOrder? order, OpenEnds ends)
    {
        string text = value is ['(', .. var phrase, ')'] ? phrase.Trim() : value;
        if (text.Length > LongestDate)
        {
            return DateReading.Unreadable;
        }

        if (Range().Match(text) is { Success: true } range)
        {
            return Between(Single(range.Groups["from"].Value, order), Single(range.Groups["to"].Value, order));
        }

        if (Qualified().Match(text) is not { Success: true } qualified)
        {
            return Single(text, order);
        }

        string word = qualified.Groups["word"].Value.ToUpperInvariant();
        string rest = qualified.Groups["date"].Value;
        DateReading bound = Single(word == "INT" ? rest.Split('(')[0].Trim() : rest, order);
        if (!bound.Date.IsKnown)
        {
            return bound == default ? DateReading.Unreadable : bound;
        }

        if (
            ends == OpenEnds.Unbounded
            && (bound.Date.Earliest < OpenDates.FirstDay || bound.Date.Latest > OpenDates.LastDay)
        )
        {
            return DateReading.Unreadable;
        }

        return word switch
        {
            "INT" => bound,
            "BEF" or "BEFORE" or "TO" when ends == OpenEnds.Unbounded => new DateReading(
                new PartialDate(OpenDates.FirstDay, bound.Date.Latest)
            ),
            "AFT" or "AFTER" or "FROM" when ends == OpenEnds.Unbounded => new DateReading(
                new PartialDate(bound.Date.Earliest, OpenDates.LastDay)
            ),
            "BEF" or "BEFORE" or "TO" or "AFT" or "AFTER" or "FROM" when ends == OpenEnds.Unknown =>
                DateReading.Unknown("gives only one end of a range"),
            "BEF" or "BEFORE" or "TO" => Open(Calendars.Before(bound.Date, ends == OpenEnds.Inclusive || word == "TO")),
            "AFT" or "AFTER" or "FROM" => Open(
                Calendars.After(bound.Date, ends == OpenEnds.Inclusive || word == "FROM")
            ),
            _ => new DateReading(
                Calendars.About(bound.Date),
                bound.Problem is null ? null : $"is in doubt; kept as {Calendars.About(bound.Date)}"
            ),
        };
    }

    /// <summary>The dates in figures that a value holds, which may show the order of day and month.</summary>
    public static IEnumerable<string> InFigures(string value) => Figures().Matches(value).Select(match => match.Value);

    /// <summary>
    /// The value for a message. Words that belong to no date are left out, since a phrase may name someone.
    /// </summary>
    public static string Quote(string value) =>
        Words()
            .Replace(value.Length > LongestQuote ? value[..LongestQuote] + "..." : value, word =>
                BelongsToDate(Folding.Fold(word.Value)) ? word.Value : "..."
            );

    private static bool BelongsToDate(string word) =>
        MonthNames.Number(word) is not null || RepublicanMonths.Contains(word) || Keyword().IsMatch(word);

    private static DateReading Open(PartialDate date) => new(date, $"has an open end; kept as {date}");

    private static DateReading Between(DateReading from, DateReading to)
    {
        if (from.NeedsOrder || to.NeedsOrder)
        {
            return new DateReading(PartialDate.Unknown, NeedsOrder: true);
        }

        if (!from.Date.IsKnown || !to.Date.IsKnown || from.Date.Earliest > to.Date.Latest)
        {
            return from.Date.IsKnown && to.Date.IsKnown
                ? DateReading.Unknown("ends before it starts")
                : DateReading.Unreadable;
        }

        PartialDate both = new(from.Date.Earliest, to.Date.Latest);
        return new DateReading(
            both,
            (from.Problem ?? to.Problem) is null ? null : $"has a bound that is in doubt; kept as {both}"
        );
    }

    private static DateReading Single(string text, DateOrder? order)
    {
        Match escape = Escape().Match(text);
        string calendar = Folding.Fold(escape.Groups["name"].Value);
        text = text[escape.Length..];
        Match date = Formal().Match(text);
        string month = Folding.Fold(date.Groups["month"].Value);
        int Number(string name) =>
            date.Groups[name].Success ? int.Parse(date.Groups[name].ValueSpan, CultureInfo.InvariantCulture) : 0;
        int year = Number("year");
        int day = Number("day");
        int republican = Array.IndexOf(RepublicanMonths, month) + 1;
        int? named = month.Length == 0 ? 0 : MonthNames.Number(month);
        return calendar switch
        {
            "FRENCH R" or "" when republican > 0 => DateReading.FromCalendar(
                Calendars.Republican,
                year,
                republican,
                day
            ),
            "FRENCH R" when date.Success && month.Length == 0 => DateReading.FromCalendar(
                Calendars.Republican,
                year,
                0,
                0
            ),
            "JULIAN" or "GREGORIAN" or "" when date.Groups["dual"].Success => named is { } number
                ? Dual(calendar == "JULIAN", year, Number("dual"), number, day)
                : DateReading.Unreadable,
            "JULIAN" when date.Success && year >= 1000 && named is { } number => DateReading.FromCalendar(
                Calendars.Julian,
                year,
                number,
                day
            ),
            "JULIAN" or "FRENCH R" => DateReading.Unreadable,
            "GREGORIAN" or "" when year >= 1000 && named is { } number => DateReading.FromParts(year, number, day),
            "GREGORIAN" or "" when year >= 100 && named is not null => DateReading.Unknown("is before the year 1000"),
            "GREGORIAN" or "" => DateText.Read(text, order),
            _ => DateReading.Unknown("is in a calendar that is not supported"),
        };
    }

    // 11 FEB 1731/32 is of a time when the year began in March, but people also write it for "one year or the other".
    private static DateReading Dual(bool julian, int year, int second, int month, int day)
    {
        if (year < 1000 || (second != year + 1 && second != (year + 1) % 100 && second != (year + 1) % 10))
        {
            return DateReading.Unreadable;
        }

        DateReading In(int one) =>
            julian
                ? DateReading.FromCalendar(Calendars.Julian, one, month, day)
                : DateReading.FromParts(one, month, day);
        return Between(In(year) with { Problem = "has two years" }, In(year + 1));
    }

    [GeneratedRegex(
        @"^((BET|BETWEEN)\.? (?<from>.+?)( AND | ?- ?(?=[0-9]{4}$)| - )(?<to>.+)|FROM (?<from>.+?) TO (?<to>.+))$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Range();

    [GeneratedRegex(
        @"^(?<word>ABT|ABOUT|CAL|EST|INT|BEFORE|BEF|AFTER|AFT|FROM|TO)(\. ?| )(?<date>.+)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Qualified();

    [GeneratedRegex(
        "^(@#D(?<name>[^@]+)@ ?|(?<name>GREGORIAN|JULIAN|FRENCH_R|HEBREW|_[A-Z0-9_]+) )",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Escape();

    [GeneratedRegex(
        @"^(((?<day>[0-9]{1,2}) )?(?<month>\p{L}+)\.? )?(?<year>[0-9]{1,4})((?<=[0-9]{4})/(?<dual>[0-9]{1,4}))?$"
    )]
    private static partial Regex Formal();

    [GeneratedRegex(@"\b[0-9]{1,2}[-/. ][0-9]{1,2}[-/. ][0-9]{4}\b")]
    private static partial Regex Figures();

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Words();

    [GeneratedRegex("^(ABT|CAL|EST|INT|BEF|AFT|BET|AND|FROM|TO|D?(GREGORIAN|JULIAN|FRENCH|HEBREW)|[A-Z])$")]
    private static partial Regex Keyword();
}
