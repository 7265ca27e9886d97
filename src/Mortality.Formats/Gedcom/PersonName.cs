using Mortality.Domain.Names;
using Mortality.Formats.Values;

namespace Mortality.Formats.Gedcom;

internal readonly record struct PersonName(string? Surname, string? GivenNames)
{
    public string? Whole => Known($"{GivenNames} {Surname}");

    /// <summary>Of several names, the one of birth; else the first that is not said to be taken later.</summary>
    public static PersonName Of(Node person)
    {
        Node? name = person
            .All("NAME")
            .MinBy(candidate =>
                Folding.Fold(candidate.Text("TYPE")) switch
                {
                    "BIRTH" or "MAIDEN" => 0,
                    "" => 1,
                    _ => 2,
                }
            );
        if (name is null)
        {
            return default;
        }

        // What follows the surname is a suffix such as "Jr", unless nothing comes before it.
        (string? surname, string? given) = name.Value.Split('/', 3) switch
        {
            [var before, var between, var after] => (
                Known(between),
                Known(before) ?? Known(name.Text("GIVN")) ?? Known(after)
            ),
            [var before, var unclosed] => (Known(unclosed), Known(before)),
            _ => (null, Known(name.Text("GIVN")) ?? Known(WithoutEnd(name.Value, name.Text("SURN")))),
        };
        return new PersonName(surname ?? Known(name.Text("SURN")), given ?? Known(name.Text("GIVN")));
    }

    private static string WithoutEnd(string text, string? end) =>
        end is not null && text.EndsWith(end, StringComparison.Ordinal) ? text[..^end.Length] : text;

    private static string? Known(string? text) =>
        text?.Trim() is { } trimmed && trimmed.Any(char.IsLetter) && (trimmed == "NA" || !Missing.IsMarker(trimmed))
            ? trimmed
            : null;
}
