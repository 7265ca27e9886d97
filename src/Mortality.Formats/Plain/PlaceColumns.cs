using Mortality.Domain.Places;
using Mortality.Formats.Tables;

namespace Mortality.Formats.Plain;

internal sealed class PlaceColumns(ColumnMap map, string prefix)
{
    private readonly Column _label = map.Take($"{prefix}place");
    private readonly Column _code = map.Take($"{prefix}place_code");
    private readonly Column _country = map.Take($"{prefix}country");

    public Place Read(Cells cells)
    {
        string? country = cells.Text(_country);
        Place place = new(cells.Text(_label), cells.PlaceCode(_code, country), country);

        // "lieunaiss" holds a code at INSEE and a name elsewhere.
        bool isName =
            place is { Label: null, Code: { } code }
            && !code.AsSpan().ContainsAnyInRange('0', '9')
            && !_code.Name.Contains("code", StringComparison.OrdinalIgnoreCase);
        return isName ? place with { Label = place.Code, Code = null } : place;
    }
}
