using System.Text.RegularExpressions;
using Mortality.Domain.Dates;

namespace Mortality.Formats.Values;

/// <summary>
/// The words around a date that make it a range, an estimate, a bound, or a date of another calendar.
/// </summary>
internal static partial class DatePhrase
{
    private const int Longest = 120;
    private const RegexOptions Options =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    public static DateReading Read(string text, DateOrder? order)
    {
        if (text.Length > Longest)
        {
            return DateReading.Unreadable;
        }

        // Its middle, where a range stands in calculations, would be a date that nobody wrote.
        if (Bound().IsMatch(text))
        {
            return DateReading.OneEnd;
        }

        if (About().Match(text) is { Success: true } about)
        {
            DateReading near = RangeOrDate(about.Groups["date"].Value, order);
            return near.Problem is null ? near with { Date = Calendars.About(near.Date) } : DateReading.Unreadable;
        }

        return RangeOrDate(text, order);
    }

    private static DateReading RangeOrDate(string text, DateOrder? order)
    {
        Match range = IsoInterval().Match(text) is { Success: true } iso ? iso : Range().Match(text);
        if (
            range.Success
            && (Date(range.Groups["from"].Value, order), Date(range.Groups["to"].Value, order))
                is ({ Problem: null } from, { Problem: null } to)
        )
        {
            if (from.NeedsOrder || to.NeedsOrder)
            {
                return new DateReading(PartialDate.Unknown, NeedsOrder: true);
            }

            if (from.Date.IsKnown && to.Date.IsKnown)
            {
                return from.Date.Earliest <= to.Date.Latest
                    ? new DateReading(new PartialDate(from.Date.Earliest, to.Date.Latest))
                    : DateReading.Unknown("ends before it starts");
            }
        }

        return Date(text, order);
    }

    private static DateReading Date(string text, DateOrder? order) =>
        Julian().Match(text) is { Success: true } julian
            ? DateText.FromWords(julian.Groups["date"].Value, order, static (year, month, day) =>
                year is < 1000 or > 2999
                    ? DateReading.FromParts(year, month, day)
                    : DateReading.FromCalendar(Calendars.Julian, year, month, day)
            )
            : DateText.FromWords(text, order, DateReading.FromParts);

    [GeneratedRegex(@"^([<>≤≥]|(avant|av|apr[eè]s|ap|before|bef|after|aft|voor|vóór|na|ante|post)\b).*[0-9]", Options)]
    private static partial Regex Bound();

    [GeneratedRegex(
        @"^(?:(?:~|±|\+/-) ?|(?:vers|environ|env|circa|ca|c|about|abt|around|approx|est|cal|omstreeks|omstr|rond|ongeveer)(?:\. ?| |(?=[0-9])))(?<date>.+)$"
            + @"|^(?<date>.+?) \(?(environ|env\.?|circa|ca\.?|approx\.?)\)?$",
        Options
    )]
    private static partial Regex About();

    [GeneratedRegex(
        @"^(?<from>[0-9]{4})[-\u2010-\u2014](?<to>[0-9]{4})$|^(?<from>[0-9]{4}(-[0-9]{2}){0,2})/(?<to>[0-9]{4}(-[0-9]{2}){0,2})$"
            + @"|^(?<from>[0-9]{1,2}/[0-9]{1,2}/[0-9]{4})[-\u2010-\u2014](?<to>[0-9]{1,2}/[0-9]{1,2}/[0-9]{4})$",
        Options
    )]
    private static partial Regex IsoInterval();

    [GeneratedRegex(
        @"^((entre|between|bet\.?|from|de|du|tussen|van) )?(?<from>.+?)( (et|and|to|à|a|au|en|tot|ou|or|[-\u2010-\u2014/]) | ?\.\. ?)(?<to>.+)$",
        Options
    )]
    private static partial Regex Range();

    // Not "vieux style", which in the years of the Republic means Gregorian.
    [GeneratedRegex(
        @"^(@#DJULIAN@ ?|(julian|julien|juliaans):? )(?<date>.+)$|^(?<date>.+?),? \(?((calendrier )?julien|julian( calendar)?|juliaans|old style|oude stijl|o\. ?s\.?|os)\)?$",
        Options
    )]
    private static partial Regex Julian();
}
