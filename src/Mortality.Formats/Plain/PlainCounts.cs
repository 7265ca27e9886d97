using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Formats.Tables;

namespace Mortality.Formats.Plain;

internal sealed class PlainCounts(ColumnMap map) : PlainLayout(map)
{
    private readonly Column _sex = map.Take("sex");
    private readonly Column _age = map.Take("age");
    private readonly Column _birthYear = map.Take("birth_year");
    private readonly Column _deathYear = map.Take("death_year");
    private readonly Column _deaths = map.Take("deaths", ColumnRole.Count);

    // Where a point marks thousands, spreadsheets separate fields with semicolons.
    private readonly bool _pointIsDecimal = map.Header.Separator == ',';

    public override RecordKind Kind => RecordKind.Counts;

    public override Row Read(Cells cells)
    {
        Sex sex = cells.Sex(_sex);
        if (cells.IsMissing(_sex))
        {
            cells.Report($"{_sex.Name} is missing");
        }

        return sex != Sex.Unknown && LexisCell.Read(cells, _age, _birthYear, _deathYear) is { } cell && cells.Count(_deaths, _pointIsDecimal) is { } deaths
            ? cells.Keep(cell.Count(cells.Line, sex, deaths))
            : cells.Reject();
    }
}
