using System.Globalization;
using System.Text.RegularExpressions;

namespace Mortality.Reports.Language;

/// <summary>
/// Rewrites a value of an English message for a language. Each gives null for a value of another kind.
/// </summary>
internal static partial class MessageValues
{
    /// <summary>It keeps its digits, so that a year gains no thousands mark.</summary>
    public static string? Number(Translation say, string english)
    {
        if (!EnglishNumber().IsMatch(english))
        {
            return null;
        }

        string number = string.Concat(
            english
                .TrimEnd('%')
                .Select(sign =>
                    sign switch
                    {
                        ',' => say.NumberFormat.NumberGroupSeparator,
                        '.' => say.NumberFormat.NumberDecimalSeparator,
                        '-' => say.NumberFormat.NegativeSign,
                        _ => sign.ToString(),
                    }
                )
        );
        return english.EndsWith('%') ? say["{0}%|in a notice", number] : number;
    }

    public static string? Date(Translation say, string english) =>
        Rewritten(english, "yyyy-MM-dd", say["yyyy-MM-dd|a day in a notice"])
        ?? Rewritten(english, "yyyy-MM", say["yyyy-MM|a month in a notice"]);

    /// <summary>
    /// The user's own text. It may not run on into the next clause, whose English would then be left among the
    /// translation.
    /// </summary>
    public static string? Text(string text, bool isQuoted)
    {
        bool runsOn = isQuoted
            ? text.Contains("' ", StringComparison.Ordinal)
            : text.Contains("; ", StringComparison.Ordinal) || text.Contains(": ", StringComparison.Ordinal);
        return runsOn ? null : text;
    }

    private static string? Rewritten(string date, string from, string to) =>
        DateOnly.TryParseExact(date, from, CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly day)
            ? day.ToString(to, CultureInfo.InvariantCulture)
            : null;

    [GeneratedRegex(@"\A[-+]?[0-9]+(,[0-9]{3})*(\.[0-9]+)?(E[-+][0-9]+)?%?\z")]
    private static partial Regex EnglishNumber();
}
