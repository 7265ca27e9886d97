using Mortality.Domain.Names;
using Mortality.Domain.Places;

namespace Mortality.Formats.Gedcom;

/// <summary>
/// Reads a PLAC by the FORM that names its parts. It gives no code: the same five digits may be a commune or a post
/// office.
/// </summary>
internal static class PlaceForm
{
    public static Place Read(Node? place, string? headerForm)
    {
        if (place is null)
        {
            return default;
        }

        string[] parts = place.Value.Split(',', StringSplitOptions.TrimEntries);
        string[] form = (place.Text("FORM") ?? headerForm ?? "").Split(',');
        if (form.Length != parts.Length || form.Length == 1)
        {
            return new Place(Label(parts));
        }

        ILookup<Part, string> named = parts.Zip(form).ToLookup(pair => PartNamed(pair.Second), pair => pair.First);
        return new Place(Label([.. named[Part.Town], .. named[Part.Area]]), Country: Label(named[Part.Country]));
    }

    private static Part PartNamed(string name) =>
        Folding.Fold(name) switch
        {
            "COUNTRY" or "PAYS" or "LAND" => Part.Country,
            "TOWN" or "CITY" or "VILLE" or "COMMUNE" or "GEMEENTE" or "PLAATS" => Part.Town,
            "SUBDIVISION" or "LIEU DIT" or "LIEUDIT" or "HAMLET" or "HAMEAU" => Part.Unread,
            var folded => folded.Contains("CODE", StringComparison.Ordinal)
            || folded.Contains("INSEE", StringComparison.Ordinal)
                ? Part.Unread
                : Part.Area,
        };

    private static string? Label(IEnumerable<string> parts) =>
        string.Join(", ", parts.Where(part => part.Any(char.IsLetter))) is { Length: > 0 } label ? label : null;

    private enum Part
    {
        Town,
        Area,
        Country,
        Unread,
    }
}
