using System.Globalization;
using System.Text.RegularExpressions;
using Mortality.Domain.Dates;

namespace Mortality.Formats.Gedcom;

internal static partial class GedcomAge
{
    /// <summary>
    /// Null unless the value tells the completed years, which a bound such as <c>&gt; 90y</c> does not.
    /// </summary>
    public static StatedAge? Read(string value)
    {
        string text = value.Replace(" ", "", StringComparison.Ordinal).ToUpperInvariant();
        if (text is "INFANT" or "STILLBORN" or "<1Y")
        {
            return new StatedAge(0);
        }

        Match age = Age().Match(text);
        int? Part(string name) =>
            age.Groups[name] is { Success: true } part ? int.Parse(part.ValueSpan, CultureInfo.InvariantCulture) : null;
        if (!age.Success || text.Length == 0 || (7 * (Part("w") ?? 0)) + (Part("d") ?? 0) > (Part("m") > 0 ? 31 : 365))
        {
            return null;
        }

        // Months have no fixed length, so days are kept only where they count from the birthday.
        return new StatedAge(
            (Part("y") ?? 0) + ((Part("m") ?? 0) / 12),
            Part("m") > 0 || Part("w") > 0 ? null : Part("d")
        );
    }

    [GeneratedRegex(
        "^((?<y>[0-9]{1,3})(Y|YEARS?|ANS?|JAAR|$))?((?<m>[0-9]{1,3})M)?((?<w>[0-9]{1,3})W)?((?<d>[0-9]{1,3})D)?$"
    )]
    private static partial Regex Age();
}
