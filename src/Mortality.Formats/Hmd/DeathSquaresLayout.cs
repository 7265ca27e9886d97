using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Formats.Tables;

namespace Mortality.Formats.Hmd;

/// <summary>HMD's deaths by year and by age or age group, which give no birth year.</summary>
internal sealed class DeathSquaresLayout(ColumnMap map, HmdGrid grid, bool labelled) : HeadedLayout(map)
{
    private readonly SexColumns _sexes = new(map);

    public override RecordKind Kind => RecordKind.Counts;

    public override string Format => $"HMD Deaths_{grid.Intervals}";

    public override IReadOnlyList<string> Notes =>
        [SquareSplit.Note, .. labelled ? [] : new[] { HmdTables.TakenForDeaths }, .. grid.Notes];

    public override Row Read(Cells cells)
    {
        if (grid.Read(cells, out Row? outcome) is not { } cell || _sexes.Required(cells) is not var (women, men))
        {
            return outcome ?? cells.Reject();
        }

        return cells.Keep([.. Counts(Sex.Female, women), .. Counts(Sex.Male, men)]);

        DeathCount[] Counts(Sex sex, double deaths) => SquareSplit.Counts(cells.Line, sex, cell, deaths);
    }
}
