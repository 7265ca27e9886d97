using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Formats.Tables;

namespace Mortality.Formats.Hmd;

/// <summary>The Human Mortality Database's deaths by Lexis triangle, with both sexes on a line.</summary>
internal sealed class DeathsLexisLayout(ColumnMap map, bool labelled) : HeadedLayout(map)
{
    private readonly Column _year = map.Take("Year");
    private readonly Column _age = map.Take("Age");
    private readonly Column _cohort = map.Take("Cohort");
    private readonly SexColumns _sexes = new(map);

    public override RecordKind Kind => RecordKind.Counts;

    public override string Format => "HMD Deaths_lexis";

    public override IReadOnlyList<string> Notes => labelled ? [] : [HmdTables.TakenForDeaths];

    public override Row Read(Cells cells) =>
        LexisCell.Read(cells, _age, _cohort, _year, openWithoutCohort: true) is { } cell
        && _sexes.Required(cells) is var (women, men)
            ? cells.Keep(cell.Count(cells.Line, Sex.Female, women), cell.Count(cells.Line, Sex.Male, men))
            : cells.Reject();
}
