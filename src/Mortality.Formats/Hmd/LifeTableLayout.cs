using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Formats.Tables;

namespace Mortality.Formats.Hmd;

/// <summary>An HMD life table, of one sex or of both together.</summary>
internal sealed class LifeTableLayout(ColumnMap map, HmdGrid grid, HmdLabel label) : HeadedLayout(map)
{
    private readonly Figures _figures = new(map.Header);
    private readonly Column _sex = map.Take("Sex");
    private readonly Basis _basis = new(map);
    private readonly Column[] _values =
    [
        .. "mx qx ax lx dx person_years Tx ex".Split(' ').Select(name => map.Take(name, ColumnRole.Count)),
    ];

    public override RecordKind Kind => RecordKind.Rates;

    public override string Format => "HMD life table";

    public override IReadOnlyList<string> Notes =>
        [
            .. label.IsCohort is null && !_basis.IsPresent ? new[] { HmdTables.TakenForPeriod } : [],
            .. label.Sex is null && !_sex.IsPresent
                ? new[] { "Neither a title nor the file's name gives the sex, which is left empty." }
                : [],
            .. grid.Notes,
        ];

    public override Row Read(Cells cells) =>
        grid.Read(cells, out Row? outcome) is { } cell
        && _basis.IsCohort(cells, whenMissing: label.IsCohort is true) is { } isCohort
        && _figures.Optional(cells, _values) is [var mx, var qx, var ax, var lx, var dx, var lived, var tx, var ex]
            ? cells.Keep(
                cell.Rate(cells.Line, _sex.IsPresent ? cells.Sex(_sex) : label.Sex ?? Sex.Unknown) with
                {
                    IsCohort = isCohort,
                    Rate = mx,
                    LifeTable = new LifeTableColumns(qx, ax, lx, dx, lived, tx, ex),
                }
            )
            : outcome ?? cells.Reject();
}
