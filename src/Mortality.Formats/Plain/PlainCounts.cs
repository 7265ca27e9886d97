using Mortality.Domain.Documents;
using Mortality.Formats.Hmd;
using Mortality.Formats.Tables;
using Mortality.Formats.Text;
using Mortality.Formats.Values;

namespace Mortality.Formats.Plain;

internal sealed class PlainCounts(ColumnMap map) : PlainLayout(map)
{
    private readonly Figures _figures = new(map.Header);
    private readonly Column _sex = map.Take("sex");
    private readonly Column _age = map.Take("age");
    private readonly Column _birthYear = map.Take("birth_year");
    private readonly Column _deathYear = map.Take(YearColumn(map));
    private readonly Column _deaths = map.Take("deaths", ColumnRole.Count);
    private bool? _holdsSquares;

    public override RecordKind Kind => RecordKind.Counts;

    public override IReadOnlyList<string> Notes => _holdsSquares is true ? [SquareSplit.Note] : [];

    /// <summary>Beside a basis, the year may be one of birth.</summary>
    public static string YearColumn(ColumnMap map) => map.HasAny("year") && !map.HasAny("death_year", "basis") ? "year" : "death_year";

    public override RowCursor Open(TextSource source)
    {
        _holdsSquares ??= HoldsSquares(source);
        return base.Open(source);
    }

    public override Row Read(Cells cells)
    {
        if (LexisCell.ReadSex(cells, _sex) is not { } sex
            || (_holdsSquares is true ? LexisCell.ReadSquare(cells, _age, _deathYear) : LexisCell.Read(cells, _age, _birthYear, _deathYear)) is not { } cell
            || _figures.Required(cells, _deaths) is not { } deaths)
        {
            return cells.Reject();
        }

        return cell is { IsOpenAge: false, BirthYear: null }
            ? cells.Keep([.. SquareSplit.Triangles(cells.Line, sex, cell.Age, cell.DeathYear, deaths)])
            : cells.Keep(cell.Count(cells.Line, sex, deaths));
    }

    // Among triangles, a row without a birth year may be their sum, so squares are read only where no row has one.
    private bool HoldsSquares(TextSource source)
    {
        HashSet<int> ages = [];
        using RowCursor cursor = base.Open(source);
        while (cursor.Read())
        {
            if (cursor.Fault is null && _birthYear.IsPresent && !Missing.IsUnknown(cursor.Fields[_birthYear.Index]))
            {
                return false;
            }

            if (cursor.Fault is null && NumberText.Whole(cursor.Fields[_age.Index]) is <= LexisCell.OldestAge and var age)
            {
                ages.Add(age);
            }
        }

        return LexisCell.AreGroupStarts(ages)
            ? throw new UnreadableFileException("the ages go in steps of five, so they seem to be groups; counts need single ages")
            : ages.Count > 0;
    }
}
