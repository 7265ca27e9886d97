using System.Text.RegularExpressions;
using Mortality.Domain.Names;

namespace Mortality.Web.Desk.Cases;

internal static partial class Differences
{
    /// <summary>
    /// The text in pieces, with the words that the other lacks. Case and accents are no difference, and nothing differs
    /// from a blank.
    /// </summary>
    public static IEnumerable<(string Text, bool Differs)> Between(string text, string? other)
    {
        HashSet<string> known = [.. Word().Matches(other ?? "").Select(word => Key(word.Value))];
        return Word()
            .Split(text)
            .Select((piece, index) => (piece, index % 2 == 1 && known.Count > 0 && !known.Contains(Key(piece))));
    }

    private static string Key(string word) =>
        !word.Any(char.IsDigit) && Folding.Fold(word) is { Length: > 0 } folded ? folded : word;

    [GeneratedRegex(@"([\p{L}\p{M}\p{N}]+)")]
    private static partial Regex Word();
}
