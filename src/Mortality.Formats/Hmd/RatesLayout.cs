using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Formats.Tables;

namespace Mortality.Formats.Hmd;

/// <summary>HMD's death rates, exposures or population sizes, by age and by year or cohort.</summary>
/// <param name="isCohort">Null where nothing says.</param>
internal sealed class RatesLayout(ColumnMap map, HmdGrid grid, HmdMeasure measure, bool? isCohort) : HeadedLayout(map)
{
    private readonly SexColumns _sexes = new(map, addUp: measure != HmdMeasure.Rates);

    public override RecordKind Kind => RecordKind.Rates;

    public override string Format =>
        measure == HmdMeasure.Population
            ? "HMD Population"
            : $"HMD {(isCohort is true ? "c" : "")}{(measure == HmdMeasure.Rates ? "Mx" : "Exposures")}_{grid.Intervals}";

    public override IReadOnlyList<string> Notes =>
        isCohort is null && measure != HmdMeasure.Population
            ? [HmdTables.TakenForPeriod, .. grid.Notes]
            : [.. grid.Notes];

    public override Row Read(Cells cells) =>
        grid.Read(cells, out Row? outcome) is { } cell && _sexes.Optional(cells) is var (women, men)
            ? cells.Keep(With(cell.Rate(cells.Line, Sex.Female), women), With(cell.Rate(cells.Line, Sex.Male), men))
            : outcome ?? cells.Reject();

    private RateRecord With(RateRecord record, double? value) =>
        measure switch
        {
            HmdMeasure.Rates => record with { IsCohort = isCohort is true, Rate = value },
            HmdMeasure.Exposures => record with { IsCohort = isCohort is true, Exposure = value },
            _ => record with { Population = value },
        };
}
