using System.Text.RegularExpressions;
using Mortality.Domain.Names;
using Mortality.Formats.Values;

namespace Mortality.Formats.Gedcom;

internal readonly partial record struct PersonName(string? Surname, string? GivenNames)
{
    public string? Whole => Known($"{GivenNames} {Surname}");

    /// <summary>Of several names, the one of birth; else the first that is not said to be taken later.</summary>
    public static PersonName Of(Node person)
    {
        Node? name = person
            .All("NAME")
            .Where(candidate => Read(candidate) != default)
            .MinBy(candidate =>
                Folding.Fold(candidate.Text("TYPE")) switch
                {
                    "BIRTH" or "MAIDEN" => 0,
                    "" => 1,
                    _ => 2,
                }
            );
        return name is null ? default : Read(name);
    }

    private static PersonName Read(Node name)
    {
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
        return new PersonName(
            surname ?? Known(name.Text("SURN")),
            WithoutTitles(given ?? Known(name.Text("GIVN")), name)
        );
    }

    // A title or a nickname that stands alone is kept, since it is all that there is.
    private static string? WithoutTitles(string? given, Node name)
    {
        if (given is null)
        {
            return null;
        }

        string bare = Nickname().Replace(given, "");
        if (name.Text("NPFX") is { } prefix && bare.StartsWith($"{prefix} ", StringComparison.OrdinalIgnoreCase))
        {
            bare = bare[prefix.Length..];
        }

        if (name.Text("NICK") is { } nickname)
        {
            bare = bare.Replace($" ({nickname})", "", StringComparison.OrdinalIgnoreCase);
        }

        return Known(Title().Replace(bare.Trim(), "")) ?? given;
    }

    [GeneratedRegex(""" ?("[^"]*"|“[^”]*”|«[^»]*»)""")]
    private static partial Regex Nickname();

    [GeneratedRegex(
        @"^((s(oe|œ)ur|frère|abbé|sieur|dame|messire|mme|mlle|zuster|broeder|sister|brother|sir|lady|dr|rev|mrs?|miss|capt)\.? )+",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Title();

    private static string WithoutEnd(string text, string? end) =>
        end is not null && text.EndsWith(end, StringComparison.Ordinal) ? text[..^end.Length] : text;

    private static string? Known(string? text) =>
        text?.Trim() is { } trimmed && trimmed.Any(char.IsLetter) && (trimmed == "NA" || !Missing.IsMarker(trimmed))
            ? trimmed
            : null;
}
