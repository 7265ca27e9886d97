using System.Globalization;
using Mortality.Domain.Places;
using Mortality.Linkage.Comparison;
using Mortality.Linkage.Places;

namespace Mortality.Validation.Review;

/// <summary>Compares a place that a reviewer typed with one that a register gives, each in its own spelling.</summary>
internal static class PlaceAgreement
{
    public static Agreement Of(Place recorded, Place typed)
    {
        (Place a, int districtOfA) = Reduced(recorded);
        (Place b, int districtOfB) = Reduced(typed);
        if (AsWritten.PlacesAgree(a, b))
        {
            return districtOfA > 0 && districtOfB > 0 && districtOfA != districtOfB
                ? Agreement.Differs
                : Agreement.Agrees;
        }

        return AsWritten.PlacesDiffer(a, b) ? Agreement.Differs : Agreement.Unknown;
    }

    // The code of an arrondissement names its city, whatever the label says. A label that names only a département
    // names no commune.
    private static (Place Place, int District) Reduced(Place place)
    {
        var label = PlaceLabel.Parse(place.Label);
        string? town = label.Words is [] or ["DEPARTEMENT", ..] ? null : string.Join(' ', label.Words);
        (string? city, int digits) = place.Code switch
        {
            ['7', '5', '1', _, _] => ("PARIS", 2),
            ['6', '9', '3', '8', _] => ("LYON", 1),
            ['1', '3', '2', '0' or '1', _] => ("MARSEILLE", 2),
            _ => (null, 0),
        };
        if (city is not null && int.TryParse(place.Code?[^digits..], CultureInfo.InvariantCulture, out int district))
        {
            return (place with { Label = city }, district);
        }

        return (place with { Label = town }, label.District);
    }
}
