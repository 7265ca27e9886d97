using System.Globalization;

namespace Mortality.Formats;

/// <summary>
/// The apostrophe that stops a spreadsheet from running text as a formula.
/// CsvHelper's own guard would also mark negative numbers, and could not be undone exactly.
/// </summary>
internal static class FormulaGuard
{
    public static string Add(string text) => text is [< 'A', ..] && IsNeeded(text) ? "'" + text : text;

    public static ReadOnlySpan<char> Remove(ReadOnlySpan<char> text) =>
        text is ['\'', .. var rest] && IsNeeded(rest) ? rest : text;

    // Text that already looks guarded is guarded again, so that it reads back as it was.
    private static bool IsNeeded(ReadOnlySpan<char> text) =>
        text.TrimStart('\'') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] && !IsNumber(text);

    private static bool IsNumber(ReadOnlySpan<char> text) =>
        char.IsAsciiDigit(text[^1])
        && double.TryParse(
            text,
            NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent,
            CultureInfo.InvariantCulture,
            out _
        );
}
