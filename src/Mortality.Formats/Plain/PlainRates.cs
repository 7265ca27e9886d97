using Mortality.Domain.Documents;
using Mortality.Formats.Tables;
using Mortality.Formats.Text;
using Mortality.Formats.Values;

namespace Mortality.Formats.Plain;

internal sealed class PlainRates(ColumnMap map) : PlainLayout(map)
{
    private readonly Figures _figures = new(map.Header);
    private readonly Column _year = map.Take("year");
    private readonly Column _age = map.Take("age");
    private readonly Column _sex = map.Take("sex");
    private readonly Basis _basis = new(map);
    private readonly Column _birthYear = map.Take("birth_year");
    private readonly Column[] _values = [.. PlainColumns.RateFigures.Select(name => map.Take(name, ColumnRole.Count))];

    public override RecordKind Kind => RecordKind.Rates;

    public override RowCursor Open(TextSource source)
    {
        TableAges table = new();
        using RowCursor cursor = base.Open(source);
        while (cursor.Read())
        {
            if (cursor.Fault is null && AgeGroup.Parse(cursor.Fields[_age.Index]) is { } ages)
            {
                table.Add(ages, cursor.Line);
            }
        }

        table.RefuseSharedBounds();
        return base.Open(source);
    }

    public override Row Read(Cells cells)
    {
        if (
            _basis.IsCohort(cells, whenMissing: false) is not { } isCohort
            || LexisCell.ReadAges(cells, _age) is not { } ages
            || (!cells.IsMissing(_sex) && LexisCell.ReadSex(cells, _sex) is null)
            || !TryYear(cells, _year, out int? year)
            || !TryYear(cells, _birthYear, out int? born)
            || _figures.Optional(cells, _values)
                is not [
                    var rate,
                    var exposure,
                    var deaths,
                    var population,
                    var qx,
                    var ax,
                    var lx,
                    var dx,
                    var lived,
                    var tx,
                    var ex,
                ]
        )
        {
            return cells.Reject();
        }

        bool isGroupWithBothYears = ages.Width > 1 && !isCohort && year is not null && born is not null;
        if (isGroupWithBothYears && LexisCell.Read(cells, _age, _birthYear, _year) is null)
        {
            return cells.Reject();
        }

        return cells.Keep(
            new RateRecord
            {
                Line = cells.Line,
                Year = year,
                IsCohort = isCohort,
                Age = ages.First,
                AgeWidth = ages.Width,
                IsOpenAge = ages.IsOpen,
                Sex = cells.Sex(_sex),
                BirthYear = born,
                Rate = rate,
                Exposure = exposure,
                Deaths = deaths,
                Population = population,
                LifeTable = new LifeTableColumns(qx, ax, lx, dx, lived, tx, ex),
            }
        );
    }

    private static bool TryYear(Cells cells, Column column, out int? year)
    {
        year = cells.IsMissing(column) ? null : LexisCell.ReadYear(cells, column);
        return year is not null || cells.IsMissing(column);
    }
}
