using System.Globalization;
using Microsoft.AspNetCore.Components;
using Mortality.Estimation;
using static Mortality.Reports.Language.ReportLanguage;

namespace Mortality.Reports.Page;

/// <summary>How the page writes numbers and dates.</summary>
internal static class Numbers
{
    public const string Missing = "–";

    public const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    public static string Whole(double value) => Fixed(value, 0);

    public static string Fixed(double? value, int decimals) =>
        value is { } number && double.IsFinite(number)
            ? Say.Number(Math.Round(number, decimals) == 0 ? 0 : number, decimals)
            : Missing;

    public static string Percent(double? share) => share is null ? Missing : Say["{0}%", Fixed(100 * share, 1)];

    /// <summary>Greys a zero, so that the eye finds the other cells.</summary>
    public static MarkupString Tally(double value) => new(value == 0 ? "<span class=\"nil\">0</span>" : Whole(value));

    /// <summary>With the decimals that it has, and no more.</summary>
    public static string Plain(double value) => value.ToString("0.############", Say.NumberFormat);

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
        return $"{Fixed(double.Parse(parts[0], CultureInfo.InvariantCulture), digits - 1)}×10{power}";
    }

    public static string Between(Interval? interval, int decimals) =>
        interval is var (low, high) ? Say["{0} to {1}", End(low, decimals), End(high, decimals)] : Missing;

    /// <summary>With its 95% interval in brackets.</summary>
    public static string Of(Estimate? estimate, int decimals) =>
        Fixed(estimate?.Value, decimals)
        + (estimate?.Interval95 is { } interval ? $" ({Between(interval, decimals)})" : "");

    public static string PValue(double? p) => p < 0.0001 ? $"< {Fixed(0.0001, 4)}" : Fixed(p, 4);

    public static string Date(DateOnly day) =>
        $"{(day.Day == 1 ? Say["1|first day of a month"] : day.Day)} {Month(day)}";

    public static string Month(DateOnly day)
    {
        string months = Say["January February March April May June July August September October November December"];
        return $"{months.Split(' ')[day.Month - 1]} {day.Year}";
    }

    public static string Range(int first, int last) => first == last ? $"{first}" : $"{first}–{last}";

    private static string End(double value, int decimals) =>
        double.IsFinite(value) ? Fixed(value, decimals) : Say["no bound"];
}
