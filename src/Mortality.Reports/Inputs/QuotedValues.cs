using System.Text.RegularExpressions;

namespace Mortality.Reports.Inputs;

/// <summary>
/// A reader quotes the value that it could not read. In a row whose fields have slipped, that may be a name or a
/// national number.
/// </summary>
internal static partial class QuotedValues
{
    // As many as a date has. National numbers have more.
    private const int MostDigits = 8;

    /// <summary>Keeps a quoted value only if it could be no more than a date or a small number.</summary>
    public static string Withhold(string reason) =>
        Quotation()
            .Replace(reason, quoted =>
                quoted.Value.Any(char.IsLetter) || quoted.Value.Count(char.IsDigit) > MostDigits ? "'…'" : quoted.Value
            );

    // To the last closing quote, because a name may hold an apostrophe.
    [GeneratedRegex(@"(?<!\w)'.*'(?!\w)", RegexOptions.Singleline)]
    private static partial Regex Quotation();
}
