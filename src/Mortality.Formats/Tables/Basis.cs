using Mortality.Domain.Names;

namespace Mortality.Formats.Tables;

/// <summary>The column that says whether a row of rates is of a period or of a cohort.</summary>
internal sealed class Basis(ColumnMap map)
{
    private readonly Column _column = map.Take("basis");

    public bool IsPresent => _column.IsPresent;

    /// <returns>Null, with the fault reported, if the cell says neither.</returns>
    public bool? IsCohort(Cells cells, bool whenMissing)
    {
        string? basis = cells.IsMissing(_column) ? null : Folding.Fold(cells[_column]);
        if (basis is null or "PERIOD" or "COHORT")
        {
            return basis is null ? whenMissing : basis == "COHORT";
        }

        cells.Report(_column, "is neither period nor cohort");
        return null;
    }
}
