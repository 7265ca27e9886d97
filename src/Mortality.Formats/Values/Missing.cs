using System.Buffers;
using Mortality.Domain.Names;

namespace Mortality.Formats.Values;

/// <summary>The ways of writing that there is no value.</summary>
internal static class Missing
{
    private static readonly SearchValues<char> Punctuation = SearchValues.Create("?-–—./ ");

    /// <summary>Blank, or what R, pandas, SAS, spreadsheets and databases write for a blank.</summary>
    public static bool IsMarker(ReadOnlySpan<char> text) =>
        text
            is ""
                or "NA"
                or "N/A"
                or "n/a"
                or "#N/A"
                or "NaN"
                or "NaT"
                or "NULL"
                or "null"
                or "\\N"
                or "."
                or "-"
                or "?";

    /// <summary>
    /// Also the words that people use. They are not applied to names, where <c>Inconnu</c> tells of unknown parents.
    /// </summary>
    public static bool IsUnknown(ReadOnlySpan<char> text) =>
        IsMarker(text)
        || !text.ContainsAnyExcept(Punctuation)
        || Folding.Fold(text) is "U" or "UNKNOWN" or "INCONNU" or "INCONNUE" or "ONBEKEND" or "NONE";
}
