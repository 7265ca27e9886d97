namespace Mortality.Reports.Language;

/// <summary>
/// Takes one English message apart into templates and values. Null always means that it found no way to.
/// </summary>
internal sealed class MessageMatcher(Translation say, ILookup<string, MessageTemplate> templates)
{
    // Names of models and terms. They are too short to be told from a user's text within a message.
    private const string Word = "word";

    // The same stretch is reached by many ways of cutting a long message.
    private readonly Dictionary<(string Kind, string English), string?> _tried = [];

    public string? Translate(string english) =>
        OfKind(Word, english)
        ?? OfKind(MessageTemplate.AnyMessage, english)
        ?? MessageValues.Number(say, english)
        ?? AfterPopulation(english);

    private string? AfterPopulation(string english) =>
        english.Split(": ", 2) is [var population, var notice]
        && OfKind(MessageTemplate.AnyMessage, notice) is { } translated
        && notice.Contains('.')
            ? say["{0}: {1}|a population and its notice", population, translated]
            : null;

    private string? OfKind(string kind, string english)
    {
        if (!_tried.TryGetValue((kind, english), out string? translated))
        {
            translated = templates[kind]
                .Select(template => Match(template, english))
                .FirstOrDefault(found => found is not null);
            if (kind == MessageTemplate.AnyMessage)
            {
                translated ??= Sentences(english);
            }

            _tried[(kind, english)] = translated;
        }

        return translated;
    }

    private string? Sentences(string english)
    {
        foreach (int stop in Places(english, ". "))
        {
            if (
                OfKind(MessageTemplate.AnyMessage, english[..(stop + 1)]) is { } first
                && OfKind(MessageTemplate.AnyMessage, english[(stop + 2)..]) is { } rest
            )
            {
                return $"{first} {rest}";
            }
        }

        return null;
    }

    private string? Match(MessageTemplate template, string english)
    {
        string first = template.Pieces[0];
        string last = template.Pieces[^1];
        if (template.Gaps.Length == 0)
        {
            return english == first ? template.Fill([]) : null;
        }

        if (
            english.Length < first.Length + last.Length
            || !english.StartsWith(first, StringComparison.Ordinal)
            || !english.EndsWith(last, StringComparison.Ordinal)
        )
        {
            return null;
        }

        string[] values = new string[template.Gaps.Length];
        return FillsGaps(template, 0, english[first.Length..^last.Length], values) ? template.Fill(values) : null;
    }

    /// <param name="english">From the start of that gap to the end of the last.</param>
    private bool FillsGaps(MessageTemplate template, int gap, string english, string[] values)
    {
        bool Fills(string value)
        {
            string? translated = Value(template, gap, value);
            values[gap] = translated ?? "";
            return translated is not null;
        }

        if (gap == template.Gaps.Length - 1)
        {
            return Fills(english);
        }

        string piece = template.Pieces[gap + 1];
        return Places(english, piece)
            .Any(end => Fills(english[..end]) && FillsGaps(template, gap + 1, english[(end + piece.Length)..], values));
    }

    private string? Value(MessageTemplate template, int gap, string english) =>
        template.Gaps[gap] switch
        {
            "" => MessageValues.Number(say, english),
            "date" => MessageValues.Date(say, english),
            "figures" => english.Any(char.IsLetter) ? null : english,
            "text" => MessageValues.Text(english, isQuoted: template.Pieces[gap].EndsWith('\'')),
            string kind => OfKind(kind, english),
        };

    private static IEnumerable<int> Places(string text, string piece)
    {
        int place = text.IndexOf(piece, StringComparison.Ordinal);
        while (place >= 0)
        {
            yield return place;
            place = text.IndexOf(piece, place + 1, StringComparison.Ordinal);
        }
    }
}
