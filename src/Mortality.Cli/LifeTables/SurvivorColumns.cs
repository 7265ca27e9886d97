using Mortality.Domain;
using Mortality.Estimation.LifeTables;
using Mortality.Pipeline;

namespace Mortality.Cli.LifeTables;

/// <summary>
/// A cell with the columns of a published table that a cell does not keep, and the line that gave them.
/// </summary>
internal sealed record GivenRow(RateCell Cell, double? Lx, double? Ex, (string Path, int Line) Source);

/// <summary>Derives what a table without rates lacks: qx from lx, and the open group's rate from its ex.</summary>
internal static class SurvivorColumns
{
    /// <param name="rows">Of one year, by rising age.</param>
    /// <exception cref="SettingsException">The survivors rise with age.</exception>
    public static IEnumerable<RateCell> Cells(GivenRow[] rows)
    {
        bool givesStarts =
            rows.All(row => row.Cell.AgeWidth == 1) && AgeGroupStarts.Match([.. rows.Select(row => row.Cell.Age)]);
        for (int i = 0; i < rows.Length; i++)
        {
            RateCell cell = rows[i].Cell;
            GivenRow? next = rows.ElementAtOrDefault(i + 1);
            if (cell is { Rate: not null } or { Deaths: not null, Exposure: > 0 })
            {
                yield return cell;
            }
            else if (next is null)
            {
                bool isOpen = cell.IsOpenAge || cell.Qx == 1 || (givesStarts && cell.Qx is null);
                yield return isOpen && rows[i].Ex > 0 ? cell with { Rate = 1 / rows[i].Ex, IsOpenAge = true } : cell;
            }
            else
            {
                bool follows = givesStarts || next.Cell.Age == cell.Age + cell.AgeWidth;
                yield return follows ? cell with { Qx = cell.Qx ?? Qx(rows[i], next) } : cell;
            }
        }
    }

    private static double? Qx(GivenRow row, GivenRow next)
    {
        if (next.Lx > row.Lx)
        {
            throw new SettingsException(
                $"{next.Source.Path}, line {next.Source.Line}: lx is higher than at age {row.Cell.Age}, but survivors "
                    + "cannot rise. If the column holds the years lived (Lx), name it person_years."
            );
        }

        return row.Lx > 0 ? 1 - (next.Lx / row.Lx) : null;
    }
}
