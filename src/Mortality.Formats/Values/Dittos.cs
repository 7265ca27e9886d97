using System.Buffers;
using Mortality.Formats.Tables;

namespace Mortality.Formats.Values;

/// <summary>
/// A ditto mark is left unknown. The row above is not copied: the table may have been sorted or filtered since it was
/// typed, and "idem" for a father's surname may point to the child's.
/// </summary>
internal static class Dittos
{
    private const int Longest = 7;
    private const string Unknown = "?";

    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> Marks = new HashSet<string>(
        "id. idem idem. ibid ibid. ibidem dito dito. ditto ditto. do. d° \" \"\" '' ,, -\"- 〃 » „ “ ”".Split(' '),
        StringComparer.OrdinalIgnoreCase
    ).GetAlternateLookup<ReadOnlySpan<char>>();

    // Every mark holds one of these, and few rows do.
    private static readonly SearchValues<string> Signs = SearchValues.Create(
        ["id", "dit", "do.", "''", ",,"],
        StringComparison.OrdinalIgnoreCase
    );
    private static readonly SearchValues<char> OtherSigns = SearchValues.Create("\"°〃»„“”");

    /// <summary>ID in capitals is not one, since it may be Idaho or Indonesia.</summary>
    public static bool IsMark(ReadOnlySpan<char> text) =>
        text.Length <= Longest && (text is "id" or "Id" || Marks.Contains(text));

    /// <summary>Puts a question mark in place of each.</summary>
    /// <returns>A warning for each column that had one.</returns>
    public static IReadOnlyList<string> Remove(Fields fields, Column[] columns)
    {
        string[] warnings = [];
        if (!fields.Text.ContainsAny(Signs) && !fields.Text.ContainsAny(OtherSigns))
        {
            return warnings;
        }

        foreach (Column column in columns)
        {
            if (Without(fields[column.Index]) is { } text)
            {
                fields.Replace(column.Index, text);
                warnings = [.. warnings, $"{column.Name} has a ditto mark, which is not followed; left unknown"];
            }
        }

        return warnings;
    }

    private static string? Without(ReadOnlySpan<char> text)
    {
        if (IsMark(text))
        {
            return Unknown;
        }

        int first = text.IndexOf(' ');
        if (first < 0)
        {
            return null;
        }

        int last = text.LastIndexOf(' ') + 1;
        if (IsMarkInAName(text[last..]))
        {
            return $"{text[..last]}{Unknown}";
        }

        return IsMarkInAName(text[..first]) ? $"{Unknown}{text[first..]}" : null;
    }

    // As in "Pierre id.". With a capital, Ditto and Dito are surnames.
    private static bool IsMarkInAName(ReadOnlySpan<char> word) =>
        word is "id." or "Id." or "idem" or "Idem" or "IDEM" or "dito" or "ditto";
}
