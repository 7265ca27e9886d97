using System.Globalization;
using System.Text.RegularExpressions;

namespace Mortality.Formats.Values;

/// <summary>Dates of the French republican calendar, such as <c>18 brumaire an VIII</c>.</summary>
internal static partial class RepublicanText
{
    // No Gregorian month starts with the same four letters as one of these.
    private const int ShortestMonth = 4;

    private static readonly string[] Months =
    [
        "VENDEMIAIRE",
        "BRUMAIRE",
        "FRIMAIRE",
        "NIVOSE",
        "PLUVIOSE",
        "VENTOSE",
        "GERMINAL",
        "FLOREAL",
        "PRAIRIAL",
        "MESSIDOR",
        "THERMIDOR",
        "FRUCTIDOR",
        "COMPLEMENTAIRES",
    ];

    private static readonly string[] Years =
    [
        "I",
        "II",
        "III",
        "IV",
        "V",
        "VI",
        "VII",
        "VIII",
        "IX",
        "X",
        "XI",
        "XII",
        "XIII",
        "XIV",
    ];

    /// <summary>Null if the text is not a republican date.</summary>
    public static DateReading? Read(string folded)
    {
        Match match = Date().Match(folded);
        Group name = match.Groups["name"];
        if (!match.Success || !(name.Success || match.Groups["an"].Success || match.Groups["calendar"].Success))
        {
            return null;
        }

        int month = name.Success ? Month(name.Value) : Number(match.Groups["month"].Value);
        if (name.Success && month == 0)
        {
            return null;
        }

        int year = Number(match.Groups["year"].Value);
        int day = Number(match.Groups["day"].Value);
        return DateReading.FromCalendar(Calendars.Republican, year, month, day);
    }

    private static int Month(string name) =>
        name.StartsWith("SANS", StringComparison.Ordinal)
            ? Months.Length
            : Array.FindIndex(Months, month =>
                name.Length >= ShortestMonth && month.StartsWith(name, StringComparison.Ordinal)
            ) + 1;

    private static int Number(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            ? number
            : Array.IndexOf(Years, text) + 1;

    [GeneratedRegex(
        @"^(?<calendar>DFRENCH R |FRENCH R )?(LE |EN )?"
            + @"(((?<day>[0-9]{1,2})(ER|E|EME)? ?)?((JOURS? )?(?<name>SANS ?CULOTTIDES?|[A-Z]{4,}) |(?<![0-9])(?<month>[0-9]{1,2}) ))?"
            + @"(?<an>(DE )?(L )?AN ?)?(?<year>[0-9]{1,2}|[IVX]{1,5})(ER|E|EME)?( DE LA REPUBLIQUE( FRANCAISE)?)?$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Date();
}
