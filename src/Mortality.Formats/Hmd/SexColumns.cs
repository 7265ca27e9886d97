using System.Globalization;
using Mortality.Formats.Tables;

namespace Mortality.Formats.Hmd;

/// <summary>The figures for women and for men that share a line of an HMD table.</summary>
/// <param name="addUp">The total is their sum, as it is not for rates.</param>
internal sealed class SexColumns(ColumnMap map, bool addUp = true)
{
    // Each of the three figures is rounded by itself, in some copies to a whole number.
    private const double RoundingOfTotal = 1.5;

    private readonly Figures _figures = new(map.Header);
    private readonly Column _female = map.Take("Female", ColumnRole.Count);
    private readonly Column _male = map.Take("Male", ColumnRole.Count);
    private readonly Column? _total = addUp ? map.Take("Total", ColumnRole.Count) : null;

    /// <summary>Null, with the cause reported, unless both are there.</summary>
    public (double Women, double Men)? Required(Cells cells)
    {
        if (_figures.Required(cells, _female) is not { } women || _figures.Required(cells, _male) is not { } men)
        {
            return null;
        }

        CheckTotal(cells, women + men);
        return (women, men);
    }

    /// <summary>Null, with the cause reported, if one is neither a number nor blank.</summary>
    public (double? Women, double? Men)? Optional(Cells cells)
    {
        if (_figures.Optional(cells, _female, _male) is not [var women, var men])
        {
            return null;
        }

        CheckTotal(cells, women + men);
        return (women, men);
    }

    private void CheckTotal(Cells cells, double? sum)
    {
        if (
            _total is not null
            && !cells.IsMissing(_total)
            && _figures.Required(cells, _total) - sum is { } excess
            && Math.Abs(excess) > RoundingOfTotal
        )
        {
            cells.Report(
                _total,
                string.Create(CultureInfo.InvariantCulture, $"is not the sum of the sexes, {sum:0.##}")
            );
        }
    }
}
