using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Formats.Tables;

namespace Mortality.Formats.Hmd;

/// <summary>HMD's person-years by Lexis triangle.</summary>
internal sealed class ExposuresLexisLayout(ColumnMap map) : HeadedLayout(map)
{
    private readonly Column _year = map.Take("Year");
    private readonly Column _age = map.Take("Age");
    private readonly Column _cohort = map.Take("Cohort");
    private readonly SexColumns _sexes = new(map);

    public override RecordKind Kind => RecordKind.Rates;

    public override string Format => "HMD Exposures_lexis";

    public override Row Read(Cells cells) =>
        LexisCell.Read(cells, _age, _cohort, _year, openWithoutCohort: true) is { } cell
        && _sexes.Optional(cells) is var (women, men)
            ? cells.Keep(
                cell.Rate(cells.Line, Sex.Female) with
                {
                    Exposure = women,
                },
                cell.Rate(cells.Line, Sex.Male) with
                {
                    Exposure = men,
                }
            )
            : cells.Reject();
}
