using System.Text.RegularExpressions;

namespace Mortality.Review.Requests.Letters;

internal enum LetterPart
{
    Sender,
    Recipient,
    Subject,
    Opening,
    Person,
    Closing,
    Signature,
}

/// <summary>The plain text of a letter, in parts that each start with a line such as <c>[opening]</c>.</summary>
internal sealed partial class LetterTemplate
{
    private static readonly string[] OfLetter =
    [
        "sender",
        "signatory",
        "date",
        "commune",
        "commune_code",
        "departement",
        "count",
    ];

    private static readonly string[] OfPerson =
    [
        "surname",
        "given_names",
        "birth_date",
        "birth_place",
        "father_name",
        "mother_name",
        "death_date",
        "death_place",
        "act_number",
        "case_id",
    ];

    private readonly Dictionary<LetterPart, List<string>> _parts = [];

    /// <exception cref="FormatException">It starts with the number of the line.</exception>
    public LetterTemplate(string text)
    {
        LetterPart? part = null;
        string[] lines = text.Split('\n', StringSplitOptions.TrimEntries);
        foreach ((int index, string line) in lines.Index().Where(line => !line.Item.StartsWith('#')))
        {
            if (line is ['[', .. var name, ']'])
            {
                part = Start(name, index + 1);
            }
            else if (part is { } current)
            {
                Check(line, current, index + 1);
                _parts[current].Add(line);
            }
            else if (line.Length > 0)
            {
                throw new FormatException(
                    $"line {index + 1}: text must come after the name of a part, such as [opening]."
                );
            }
        }

        if (!_parts.TryGetValue(LetterPart.Person, out List<string>? person) || !person.Exists(Placeholder().IsMatch))
        {
            throw new FormatException(
                $"line {lines.Length}: the letter ends without a part [person] that says who is sought."
            );
        }
    }

    /// <summary>A line is left out when it has placeholders and none has a value.</summary>
    public string Fill(LetterPart part, IReadOnlyDictionary<string, string?> values)
    {
        string? ValueOf(Match placeholder) => values[placeholder.Groups[1].Value];
        IEnumerable<string> lines = _parts
            .GetValueOrDefault(part, [])
            .Where(line =>
                !Placeholder().IsMatch(line) || Placeholder().Matches(line).Any(found => ValueOf(found) is not null)
            )
            .Select(line => Placeholder().Replace(line, found => ValueOf(found) ?? ""));
        return string.Join('\n', lines).Trim();
    }

    [GeneratedRegex(@"\{([^{}]*)\}")]
    private static partial Regex Placeholder();

    private static void Check(string text, LetterPart part, int line)
    {
        string[] known = part == LetterPart.Person ? [.. OfPerson, .. OfLetter] : OfLetter;
        if (Placeholder().Matches(text).FirstOrDefault(found => !known.Contains(found.Groups[1].Value)) is { } wrong)
        {
            throw new FormatException(
                $"line {line}: {wrong.Value} is not a placeholder of this part. "
                    + $"Use {string.Join(", ", known.Select(name => $"{{{name}}}"))}."
            );
        }

        if (Placeholder().Replace(text, "").AsSpan().ContainsAny('{', '}'))
        {
            throw new FormatException($"line {line}: a brace has no partner.");
        }
    }

    private LetterPart Start(string name, int line)
    {
        if (!Domain.Wording.TryParse(name, out LetterPart part))
        {
            IEnumerable<string> known = Enum.GetValues<LetterPart>().Select(Domain.Wording.Of);
            throw new FormatException(
                $"line {line}: [{name}] is not a part. The parts are {string.Join(", ", known)}."
            );
        }

        return _parts.TryAdd(part, []) ? part : throw new FormatException($"line {line}: [{name}] comes twice.");
    }
}
