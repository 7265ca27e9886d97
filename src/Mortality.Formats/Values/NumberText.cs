using System.Globalization;
using System.Text.RegularExpressions;

namespace Mortality.Formats.Values;

/// <summary>Numbers as spreadsheets write them. None is negative.</summary>
internal static partial class NumberText
{
    /// <summary>Also <c>105.0</c>, which pandas writes for a column with a gap.</summary>
    public static int? Whole(ReadOnlySpan<char> text)
    {
        text = text switch
        {
            [.. var whole, '.' or ',', '0'] => whole,
            [.. var whole, '.' or ',', '0', '0'] => whole,
            _ => text,
        };
        return int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;
    }

    /// <summary>Such as <c>1,234</c>, which is over a thousand in English and under two in French.</summary>
    public static bool IsAmbiguous(ReadOnlySpan<char> text) => OneMarkBeforeThreeDigits().IsMatch(text);

    /// <summary>The decimal mark that this number proves its file to use, if any.</summary>
    public static char? DecimalMarkOf(ReadOnlySpan<char> text)
    {
        int last = text.LastIndexOfAny('.', ',');
        if (last < 0 || IsAmbiguous(text) || !char.IsAsciiDigit(text[^1]))
        {
            return null;
        }

        return text.Count(text[last]) == 1 ? text[last] : Other(text[last]);
    }

    public static double? Count(ReadOnlySpan<char> text, char decimalMark)
    {
        string number = text.ToString().Replace(Other(decimalMark), ' ').Replace('\'', ' ').Replace(decimalMark, '.');
        if (!Number().IsMatch(number))
        {
            return null;
        }

        double count = double.Parse(number.Replace(" ", "", StringComparison.Ordinal), CultureInfo.InvariantCulture);
        return double.IsFinite(count) ? count : null;
    }

    private static char Other(char mark) => mark == '.' ? ',' : '.';

    [GeneratedRegex("^[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex OneMarkBeforeThreeDigits();

    [GeneratedRegex(@"^(([0-9]+|[0-9]{1,3}( [0-9]{3})+)(\.[0-9]+)?|\.[0-9]+)([eE][-+]?[0-9]{1,3})?$")]
    private static partial Regex Number();
}
