using System.Globalization;
using Mortality.Estimation;

namespace Mortality.Reports.Page;

/// <summary>How the page writes numbers and dates.</summary>
internal static class Numbers
{
    public const string Missing = "–";

    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    public static string Whole(double value) => Fixed(value, 0);

    public static string Fixed(double? value, int decimals) =>
        value is { } number && double.IsFinite(number)
            ? number.ToString($"N{decimals}", CultureInfo.InvariantCulture).Replace('-', '−')
            : Missing;

    public static string Percent(double? share) => share is null ? Missing : $"{Fixed(100 * share, 1)}%";

    /// <summary>Blanks a zero, so that the eye finds the other cells.</summary>
    public static string Tally(double value) => value == 0 ? Missing : Whole(value);

    public static string Count(double value, string one, string many) => $"{Whole(value)} {(value == 1 ? one : many)}";

    /// <summary>With a power of ten where the plain form would be mostly zeros.</summary>
    public static string Significant(double value, int digits)
    {
        if (value == 0 || !double.IsFinite(value))
        {
            return Whole(value);
        }

        string[] parts = value.ToString($"E{digits - 1}", CultureInfo.InvariantCulture).Split('E');
        int exponent = int.Parse(parts[1], CultureInfo.InvariantCulture);
        if (exponent is >= -5 and < 7)
        {
            return Fixed(value, Math.Max(0, digits - 1 - exponent));
        }

        string power = string.Concat(
            Whole(exponent).Select(sign => char.IsAsciiDigit(sign) ? Superscripts[sign - '0'] : '⁻')
        );
        return $"{parts[0].Replace('-', '−')}×10{power}";
    }

    public static string Between(Interval? interval, int decimals) =>
        interval is var (low, high) ? $"{End(low, decimals)} to {End(high, decimals)}" : Missing;

    /// <summary>With its 95% interval in brackets.</summary>
    public static string Of(Estimate? estimate, int decimals) =>
        Fixed(estimate?.Value, decimals)
        + (estimate?.Interval95 is { } interval ? $" ({Between(interval, decimals)})" : "");

    public static string PValue(double? p) => p < 0.0001 ? "< 0.0001" : Fixed(p, 4);

    public static string Date(DateOnly day) => day.ToString("d MMMM yyyy", CultureInfo.InvariantCulture);

    public static string Range(int first, int last) => first == last ? $"{first}" : $"{first}–{last}";

    private static string End(double value, int decimals) =>
        double.IsFinite(value) ? Fixed(value, decimals) : "no bound";
}
