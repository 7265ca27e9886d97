using System.Globalization;
using System.Text.RegularExpressions;

namespace Mortality.Reports.Language;

/// <summary>
/// An English message with gaps for its values, and its translation. In a <c>.resx</c> file it is named like
/// <c>line {0}: {1:message}|message</c>, or <c>rises|trend|message</c> if it fills only the gaps of the kind
/// <c>trend</c>. A gap holds:
/// <list type="bullet">
/// <item><c>{0}</c>: a number or a percentage;</item>
/// <item><c>{0:date}</c>: an ISO day or month;</item>
/// <item><c>{0:figures}</c>: years, a partial date or an id, without letters, which is kept as it is;</item>
/// <item><c>{0:text}</c>: the user's own text, which is kept as it is;</item>
/// <item><c>{0:message}</c>: any other message;</item>
/// <item>with any other word: one of the templates of that kind.</item>
/// </list>
/// </summary>
internal sealed partial class MessageTemplate
{
    public const string AnyMessage = "message";

    private readonly string _translation;

    private MessageTemplate(string name, string translation)
    {
        string[] parts = name.Split('|');
        Kind = parts[1];
        Pieces = Gap().Split(parts[0]);
        Gaps = [.. Gap().Matches(parts[0]).Select(gap => gap.Value[2..^1].TrimStart(':'))];
        _translation = translation;
    }

    public string Kind { get; }

    /// <summary>The English before, between and after the gaps. The first and the last may be empty.</summary>
    public string[] Pieces { get; }

    /// <summary>The kind of each gap, which is empty for a number. The English numbers its gaps in order.</summary>
    public string[] Gaps { get; }

    /// <summary>By kind. Those with most English come first, so that the most particular one wins.</summary>
    public static ILookup<string, MessageTemplate> AllIn(Translation language) =>
        language
            .Texts.Where(text => text.Key.EndsWith($"|{AnyMessage}", StringComparison.Ordinal))
            .OrderBy(text => text.Key, StringComparer.Ordinal)
            .Select(text => new MessageTemplate(text.Key, text.Value))
            .OrderByDescending(template => template.Pieces.Sum(piece => piece.Length))
            .ToLookup(template => template.Kind);

    public string Fill(string[] values) =>
        Gap().Replace(_translation, place => values[int.Parse(place.ValueSpan[1..^1], CultureInfo.InvariantCulture)]);

    [GeneratedRegex(@"\{[0-9](?::[a-z]+)?\}")]
    private static partial Regex Gap();
}
