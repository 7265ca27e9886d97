using System.Globalization;
using System.Text.RegularExpressions;
using Mortality.Domain.Names;
using Mortality.Formats.Values;

namespace Mortality.Formats.Tables;

/// <summary>
/// Makes one date of several columns. A part that cannot be read makes the text unreadable, so that it is reported, and
/// <see cref="Column.Coarser"/> keeps the larger parts.
/// </summary>
internal static partial class DateParts
{
    private const int LargestFiller = 99;

    /// <param name="day">With no column for the month, it may hold the month too, or the whole date.</param>
    public static Column Of(Column day, Column month, Column year)
    {
        if (!year.IsPresent)
        {
            return year with { Role = ColumnRole.Date };
        }

        string name = string.Join(" + ", ((Column[])[day, month, year]).Where(p => p.IsPresent).Select(p => p.Name));
        return new Column(year.Index, name, ColumnRole.Date)
        {
            Compose = fields =>
                month.IsPresent
                    ? Written(Parts.Text(day, fields), Parts.Text(month, fields), Parts.Text(year, fields))
                    : WithoutMonth(Parts.Text(day, fields), Parts.Text(year, fields)),
            Coarser = (day.IsPresent, month.IsPresent) switch
            {
                (true, _) => Of(Column.Absent, month, year),
                (_, true) => Of(Column.Absent, Column.Absent, year),
                _ => null,
            },
        };
    }

    /// <summary>A column for the whole date, which may be blank or lack the year where the parts give it.</summary>
    public static Column Beside(Column whole, Column parts, Column year)
    {
        if (!whole.IsPresent)
        {
            return parts;
        }

        return new Column(whole.Index, $"{whole.Name} + {parts.Name}", ColumnRole.Date)
        {
            Compose = fields =>
                Parts.Text(whole, fields) is { Length: > 0 } text
                    ? WithYear(text, Parts.Text(year, fields)) ?? text
                    : Parts.Text(parts, fields),
            Coarser = parts,
        };
    }

    // Zero for a part that is not known, and null for one that is no number.
    private static int? Number(string part) =>
        Missing.IsUnknown(part) || part is "xx" or "XX" ? 0 : NumberText.Whole(part);

    private static string WithoutMonth(string day, string year)
    {
        if (FourDigits().Match(day) is { Success: true } own && Number(day) is null)
        {
            bool agrees = Number(year) == 0 || Number(year) == Number(own.Value);
            return agrees ? day : $"{day} ({year})";
        }

        return WithYear(day, year) ?? Written(day, "", year);
    }

    // Null unless the text is a day and a month. With 1905 beside it, "04/05" may be April of that year.
    private static string? WithYear(string text, string year)
    {
        Match match = DayAndMonth().Match(Folding.Fold(text));
        if (!match.Success || Number(year) is not { } number || !DateText.IsLikelyYear(number))
        {
            return null;
        }

        Group word = match.Groups["word"];
        bool endsWithYear = NumberText.Whole(match.Groups["last"].ValueSpan) == number % 100;
        return endsWithYear || (word.Success && MonthNames.Number(word.Value) is null) ? null : $"{text} {number}";
    }

    // The text needs no order of day and month.
    private static string Written(string day, string month, string year)
    {
        if (Number(year) == 0)
        {
            return "";
        }

        // X is October, unless the day is crossed out as well.
        if (day == "X" && month == "X")
        {
            return YearText(year);
        }

        int? monthNumber = Number(month) ?? MonthNames.Roman(month);
        if ((Number(day), monthNumber, Number(year)) is (<= LargestFiller and int d, { } m, { } y))
        {
            return $"{y}-{m:00}-{d:00}";
        }

        string dayText = Number(day) is { } number ? $"{number:#}" : day;
        string monthText = monthNumber switch
        {
            // A day without its month must not pass for the month, nor a month such as 4/5 for a day and a month.
            0 => Number(day) <= LargestFiller ? "" : "?",
            null when month.Any(char.IsAsciiDigit) && MonthNames.Number(Folding.Fold(month)) is null => $"{month}?",
            null => month,
            <= 12 when !year.StartsWith("an", StringComparison.OrdinalIgnoreCase) =>
                CultureInfo.InvariantCulture.DateTimeFormat.GetMonthName(monthNumber.Value),
            _ => $"{monthNumber}",
        };
        return monthText.Length == 0 ? YearText(year) : $"{dayText} {monthText} {YearText(year)}".TrimStart();
    }

    // 1710/11 is two years, and not November.
    private static string YearText(string year) =>
        Number(year) is { } number ? $"{number}" : TwoYears().Replace(year, "${century}${first}/${century}${second}");

    [GeneratedRegex("(?<![0-9])[0-9]{4}(?![0-9])")]
    private static partial Regex FourDigits();

    [GeneratedRegex(
        "^([0-9]{1,2} (?<last>[0-9]{1,2})|[0-9]{1,2}(ER|ST|ND|RD|TH)? "
            + "(?<word>[0-9]*[A-Z]+)|(?<word>[A-Z]+)( (?<last>[0-9]{1,2}))?)$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex DayAndMonth();

    [GeneratedRegex("^(?<century>[0-9]{2})(?<first>[0-9]{2})[-/](?<second>[0-9]{2})$")]
    private static partial Regex TwoYears();
}
