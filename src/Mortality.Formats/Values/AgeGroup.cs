using System.Globalization;
using System.Text.RegularExpressions;

namespace Mortality.Formats.Values;

/// <summary>The ages of one row of a table, in completed years: one age, several, or all from the first up.</summary>
/// <param name="Width">1 for an open group.</param>
internal readonly partial record struct AgeGroup(int First, int Width = 1, bool IsOpen = false)
{
    public const int OldestAge = 150;

    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    public int Last => IsOpen ? OldestAge : First + Width - 1;

    /// <summary>Null unless the text is such as <c>90</c>, <c>80-84</c>, <c>[80,85)</c> or <c>110+</c>.</summary>
    public static AgeGroup? Parse(ReadOnlySpan<char> text)
    {
        AgeGroup? group = NumberText.Whole(text.TrimEnd("+ ")) is { } age
            ? new AgeGroup(age, IsOpen: text.EndsWith('+'))
            : ParseLabel(WithoutEurostatCode(text.ToString()));
        return group is { First: <= OldestAge, Width: >= 1, Last: <= OldestAge } ? group : null;
    }

    public bool Contains(AgeGroup other) => First <= other.First && other.Last <= Last;

    public override string ToString()
    {
        if (IsOpen)
        {
            return $"{First}+";
        }

        return Width == 1 ? $"{First}" : $"{First}-{Last}";
    }

    private static AgeGroup? ParseLabel(string text)
    {
        if (ClosedLabel().Match(text) is { Success: true } closed)
        {
            int first = closed.Groups["first"].Success ? Number(closed, "first") : 0;
            int end = closed.Groups["last"].Success ? Number(closed, "last") + 1 : Number(closed, "end");
            return new AgeGroup(first, end - first);
        }

        if (SingleLabel().Match(text) is { Success: true } single)
        {
            return new AgeGroup(Number(single, "first"));
        }

        Match open = OpenLabel().Match(text);
        return open.Success ? new AgeGroup(Number(open, "first"), IsOpen: true) : null;
    }

    // Eurostat writes Y98, Y80-84, Y_LT1 and Y_GE100.
    private static string WithoutEurostatCode(string text) =>
        text switch
        {
            ['Y', '_', 'L', 'T', .. var end] => $"<{end}",
            ['Y', '_', 'G', 'E', .. var first] => $"{first} and over",
            ['Y', >= '0' and <= '9', ..] => text[1..],
            _ => text,
        };

    private static int Number(Match match, string name) =>
        int.Parse(match.Groups[name].ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^(?<first>[0-9]{1,3})\s*(ans?|years?|jaar)?$", AnyCase)]
    private static partial Regex SingleLabel();

    // The last age belongs to the group, and the end does not.
    [GeneratedRegex(
        """
            ^( (?<first>[0-9]{1,3}) \s* ([-\u2010-\u2014\u2212]|to|à|a) \s* (?<last>[0-9]{1,3}) (\s*(ans|years|jaar))?
             | \[ \s* (?<first>[0-9]{1,3}) \s* [,;-] \s* ((?<end>[0-9]{1,3}) \s* [)\[] | (?<last>[0-9]{1,3}) \s* \])
             | (<|moins\ d[e'’]|less\ than|jonger\ dan) \s* (?<end>[0-9]{1,3}) (\s*(ans?|years?|jaar))? )$
            """,
        AnyCase | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex ClosedLabel();

    [GeneratedRegex(
        """
            ^( (?<first>[0-9]{1,3}) \s* ((ans|years|jaar)\s*)? ((et|ou|and|or|en|of) \s* (plus|over|more|older|ouder|meer|\+) | \+)
             | \[ \s* (?<first>[0-9]{1,3}) \s* [,;] \s* \+? (Inf|∞) \s* [)\[\]] )$
            """,
        AnyCase | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex OpenLabel();
}
