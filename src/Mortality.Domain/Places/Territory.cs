using System.Text.RegularExpressions;
using Mortality.Domain.Names;

namespace Mortality.Domain.Places;

internal enum Whereabouts
{
    /// <summary>The record gives no place, or a bare label that could lie anywhere.</summary>
    Unknown,
    Inside,
    Outside,
}

/// <summary>
/// Decides from a place's code, country or label whether it lies in the area studied. All names are folded.
/// </summary>
internal sealed record Territory
{
    public required string Name { get; init; }

    /// <summary>Names and ISO codes that mean the territory itself.</summary>
    public required IReadOnlySet<string> Names { get; init; }

    /// <summary>The country of which it is a part, which alone decides nothing.</summary>
    public required IReadOnlySet<string> PartOf { get; init; }

    /// <summary>Countries and provinces that, closing a label, put it elsewhere.</summary>
    public required IReadOnlySet<string> OtherNames { get; init; }

    public required Regex InsideCodes { get; init; }

    /// <summary>Tried after <see cref="InsideCodes"/>.</summary>
    public required Regex OutsideCodes { get; init; }

    /// <summary>The code of the country that it is, or is a part of.</summary>
    public string? Country =>
        field ??= Names
            .Concat(PartOf)
            .OrderByDescending(name => name.Length)
            .ThenBy(name => name, StringComparer.Ordinal)
            .Select(Countries.CodeOf)
            .FirstOrDefault(code => code is not null);

    public Whereabouts Locate(Place place)
    {
        string code = place.Code?.ToUpperInvariant() ?? "";
        string country = Folding.Fold(place.Country);
        bool abroad = IsAbroad(country);

        // A commune code means nothing outside its own country: Belgium, France and Quebec all use five digits.
        if (code.Length > 0 && !abroad && InsideCodes.IsMatch(code))
        {
            return Whereabouts.Inside;
        }

        // Four digits may be a commune's code that lost its zero, or a foreign postcode.
        bool isAmbiguous = code.Length == 4 && InsideCodes.IsMatch($"0{code}");
        if (abroad || (code.Length > 0 && !isAmbiguous && OutsideCodes.IsMatch(code)))
        {
            return Whereabouts.Outside;
        }

        bool isWholeCountry = PartOf.Count == 0 && Country is not null && Countries.CodeOf(country) == Country;
        return Names.Contains(country) || isWholeCountry ? Whereabouts.Inside : LocateLabel(place.Label);
    }

    // Text that names no country says nothing.
    private bool IsAbroad(string country)
    {
        if (country.Length == 0 || Names.Contains(country) || PartOf.Contains(country))
        {
            return false;
        }

        return Countries.CodeOf(country) is { } code
            ? code != Country
            : OtherNames.Contains(country) || Countries.IsForeignToInsee(country);
    }

    // "Mons (Belgique)" and "Sudbury, Ontario, Canada" end with their province or country.
    private Whereabouts LocateLabel(string? label)
    {
        string[] parts = (label ?? "").Split(
            [',', '(', ')'],
            StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
        );
        for (int i = parts.Length - 1; i >= 0; i--)
        {
            string name = Folding.Fold(parts[i]);
            if (Names.Contains(name))
            {
                return Whereabouts.Inside;
            }

            if (!PartOf.Contains(name))
            {
                return OtherNames.Contains(name) ? Whereabouts.Outside : Whereabouts.Unknown;
            }
        }

        return Whereabouts.Unknown;
    }
}
