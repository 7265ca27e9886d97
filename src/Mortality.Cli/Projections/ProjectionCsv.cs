using System.Text.Json;
using Mortality.Domain;
using Mortality.Estimation.LifeTables;
using Mortality.Estimation.Projections;
using Mortality.Estimation.Rectangularisation;
using Mortality.Pipeline.Publishing;

namespace Mortality.Cli.Projections;

internal static class ProjectionCsv
{
    public static Table Indicators(IEnumerable<VariantTable> tables) =>
        Table.Of(
            tables,
            [
                ("variant", table => Wording.Of(table.Variant)),
                ("kind", Kind),
                ("year", table => table.Year),
                ("first_projected_age", table => table.Cohort?.FirstProjectedAge),
                ("projected_deaths", table => table.Cohort?.ProjectedDeaths),
                ("projected_years", table => table.Cohort?.ProjectedYears),
                ("e65", table => table.E65),
                .. IndicatorColumn.All.Select(column =>
                    Column<VariantTable>(JsonNamingPolicy.SnakeCaseLower.ConvertName(column.Key), table =>
                        column.Value(table.Indicators)
                    )
                ),
            ]
        );

    // Significant digits, because a child's projected rate can fall below one in a million.
    public static Table Rows(IEnumerable<VariantTable> tables) =>
        Table.Of(
            tables.SelectMany(table => table.Table.Rows.Select(row => (Of: table, Row: row))),
            [
                ("variant", line => Wording.Of(line.Of.Variant)),
                ("kind", line => Kind(line.Of)),
                ("year", line => line.Of.Year),
                ("age", line => line.Row.Age),
                ("projected", line => line.Row.Age >= (line.Of.Cohort?.FirstProjectedAge ?? 0)),
                .. LifeTableColumn.All.Select(column =>
                    Column<(VariantTable Of, LifeTableRow Row)>(column.Name, line => $"{column.Value(line.Row):G8}")
                ),
            ]
        );

    public static Table ErrorsByYear(BackTest test) =>
        Table.Of(
            test.Years,
            [
                ("year", year => year.Year),
                ("age", year => year.Age),
                ("observed", year => year.Observed),
                .. test.Projection.Variants.Select(variant =>
                    Column<BackTestYear>(Wording.Of(variant), year => year.Projected[variant])
                ),
                ("no_change", year => year.NoChange),
                ("error", year => year.Error),
                ("no_change_error", year => year.NoChangeError),
                ("between_variants", year => year.IsBetweenVariants),
            ]
        );

    public static Table ErrorsByAge(BackTest test) =>
        Table.Of(
            test.Ages,
            ("age", age => age.Age),
            ("bias", age => age.Bias),
            ("mean_absolute_error", age => age.Error),
            ("no_change_bias", age => age.NoChangeBias),
            ("no_change_mean_absolute_error", age => age.NoChangeError)
        );

    private static string Kind(VariantTable table) => table.Cohort is null ? "period" : "cohort";

    private static (string Name, Func<T, object?> Value) Column<T>(string name, Func<T, object?> value) =>
        (name, value);
}
