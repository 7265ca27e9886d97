using Mortality.Domain.Places;
using Mortality.Formats.Tables;

namespace Mortality.Formats.Plain;

internal sealed class PlaceColumns(ColumnMap map, string prefix)
{
    private readonly Column _label = map.Take($"{prefix}place");
    private readonly Column _code = map.Take($"{prefix}place_code");
    private readonly Column _country = map.Take($"{prefix}country");

    public Place Read(Cells cells) => new(cells.Text(_label), cells.Text(_code), cells.Text(_country));
}
