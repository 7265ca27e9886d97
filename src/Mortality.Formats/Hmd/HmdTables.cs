using Mortality.Domain.Documents;
using Mortality.Formats.Tables;
using Mortality.Formats.Text;

namespace Mortality.Formats.Hmd;

/// <summary>
/// Tells HMD's output tables apart. Deaths, rates, exposures and population sizes all have the same columns.
/// </summary>
internal static class HmdTables
{
    public const string TakenForDeaths =
        "Neither a title nor the file's name says what this HMD table holds; it was taken for deaths.";
    public const string TakenForPeriod =
        "Neither a title nor the file's name says whether the years are periods or cohorts; "
        + "they were taken for periods.";

    private const int RowsSampled = 1000;

    public static bool Fits(Header header) =>
        header.Has("Year", "Age", "Female", "Male") || header.Has("Year", "Age", "mx", "qx");

    public static Layout For(Header header, TextSource source, ReadOptions options)
    {
        HmdLabel label = HmdLabel.Of(header.Title, options.FileName);
        if (header.Has("mx", "qx"))
        {
            ColumnMap columns = new(header);
            PersonYearsColumn.SetApart(columns);
            return new LifeTableLayout(columns, new HmdGrid(columns, source), label);
        }

        var map = new ColumnMap(header);
        if (header.Has("Cohort"))
        {
            return label.Measure switch
            {
                HmdMeasure.Exposures => new ExposuresLexisLayout(map),
                HmdMeasure.Deaths or null => new DeathsLexisLayout(map, labelled: label.Measure is not null),
                _ => throw new UnreadableFileException(
                    "an HMD table by Lexis triangle holds deaths or exposures, but its title or name says otherwise"
                ),
            };
        }

        var grid = new HmdGrid(map, source);
        HmdMeasure measure = (
            label.Measure is HmdMeasure.Deaths or null && LooksLikeRates(header, source)
                ? HmdMeasure.Rates
                : label.Measure
        )
            ?? (
                grid.HasBorderChange ? HmdMeasure.Population
                : options.Kind == RecordKind.Counts ? HmdMeasure.Deaths
                : throw new UnreadableFileException(
                    "this HMD table has lost its title, and may hold deaths, exposures or population sizes; "
                        + "put the title back, "
                        + "give the file HMD's name (such as Exposures_1x1.txt), "
                        + "or pass --kind counts if it holds deaths"
                )
            );
        if (label.Measure == HmdMeasure.Deaths && (measure != HmdMeasure.Deaths || label.IsCohort is true))
        {
            throw new UnreadableFileException(
                label.IsCohort is true
                    ? "HMD deaths by age and cohort give no year of death; use Deaths_lexis"
                    : "the title or name of this HMD table says deaths, "
                        + "but its figures are small and have many decimals, as rates do"
            );
        }

        if (measure != HmdMeasure.Deaths)
        {
            return new RatesLayout(map, grid, measure, label.IsCohort);
        }

        grid.Ages.RefuseUnlabelledGroups();
        return new DeathSquaresLayout(map, grid, labelled: label.Measure is not null);
    }

    // HMD prints rates with six decimals, and everything else with two.
    private static bool LooksLikeRates(Header header, TextSource source)
    {
        int female = new ColumnMap(header).Take("Female").Index;
        int lead = 0;
        using RowCursor cursor = header.Open(source);
        for (int row = 0; row < RowsSampled && cursor.Read(); row++)
        {
            if (cursor.Fault is null)
            {
                lead += cursor.Fields[female] switch
                {
                    ['0', '.' or ',', _, _, _, ..] or [_, '.' or ',', _, _, _, _, ..] => 1,
                    [>= '1' and <= '9', ..] => -1,
                    _ => 0,
                };
            }
        }

        return lead > 0;
    }
}
