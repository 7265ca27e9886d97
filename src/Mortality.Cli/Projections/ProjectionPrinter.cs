using Mortality.Cli.Terminal;
using Mortality.Domain;
using Mortality.Domain.Populations;
using Mortality.Estimation.LifeTables;
using Mortality.Estimation.Projections;
using Mortality.Reports.Charts.Projections;

namespace Mortality.Cli.Projections;

/// <summary>A projection as people read it.</summary>
internal static class ProjectionPrinter
{
    private const int FewYears = 12;

    /// <summary>
    /// The years worth printing when none were named: the last, and without rows the first and the round ones too.
    /// </summary>
    public static VariantTable[] Spaced(VariantTable[] tables, bool withRows) =>
        [
            .. tables
                .GroupBy(table => (table.Variant, table.Cohort is null))
                .SelectMany(series =>
                    withRows
                        ? series.Where(table => table.Cohort is null).TakeLast(1)
                        : series.Where(table =>
                            series.Count() <= FewYears
                            || table.Year % 10 == 0
                            || table == series.First()
                            || table == series.Last()
                        )
                ),
        ];

    public static void PrintHeading(Projection projection)
    {
        Output.Line(
            $"Projection for {VariantStyle.People(projection)} to {projection.ToYear}, "
                + $"from the trends of {YearRange.Describe(projection.TrendYears)} "
                + $"and the {Wording.Of(projection.Options.JumpOff)} level of {projection.LastYear}."
        );
        foreach (Variant variant in projection.Variants)
        {
            Output.Line($"  {variant, -8} {Assumption(projection, variant)}");
        }

        Output.Line("");
    }

    public static void Print(Projection projection, VariantTable[] tables, bool withRows)
    {
        PrintHeading(projection);
        if (withRows)
        {
            Array.ForEach(tables, PrintRows);
            return;
        }

        PrintSeries([.. tables.Where(table => table.Cohort is null)], "Period tables");
        PrintSeries([.. tables.Where(table => table.Cohort is not null)], "Cohort tables");
        if (projection.Cohorts().Count == 0)
        {
            Output.Line(
                "No cohort table is complete: a cohort needs a rate in every year from age "
                    + $"{projection.Basis.Last.FirstAge} to {projection.Basis.Last.OpenAge}."
            );
        }
    }

    private static string Assumption(Projection projection, Variant variant) =>
        variant switch
        {
            Variant.Low =>
                $"From 75, q changes by {double.ExpM1(projection.Basis.LowSlope.GetValueOrDefault()):0.00%} a year, "
                    + "as at 65-74 in "
                    + $"{YearRange.Describe(projection.Basis.PaceYears)}{(projection.Basis.LowSlope > 0 && !projection.Options.ExtendRises ? " (held level)" : "")}; it is flat from 100. "
                    + $"Nobody outlives {LowVariant.LastAge}. "
                    + $"The published variant ends in {LowVariant.PublishedLastYear}.",
            Variant.High => $"Each age falls at {projection.Options.HighShare:0.#%} of its central pace.",
            Variant.Law =>
                $"Central below 100, then {projection.Options.TailLaw}'s law fitted to each year's ages 80-99.",
            _ => $"Each age keeps its trend. Life expectancy at {projection.Trends[^1].Age + 1} stays at "
                + $"{projection.Basis.Last.LifeExpectancy(projection.Trends[^1].Age + 1):0.00}.",
        };

    private static void PrintSeries(VariantTable[] tables, string title)
    {
        if (tables.Length == 0)
        {
            return;
        }

        VariantTable[][] years = [.. tables.GroupBy(table => table.Year).Select(year => year.ToArray())];
        VariantTable first = tables[0];
        Output.Line(
            $"{title}: life expectancy at {first.Table.FirstAge} in each variant, "
                + $"then indicators of the {Wording.Of(first.Variant)} one"
        );
        string[] projected = first.Cohort is null ? [] : ["Projected from", "Deaths projected"];
        Output.Table(
            [
                first.Cohort is null ? "Year" : "Born",
                .. years[0].Select(table => $"{table.Variant}"),
                "e65",
                "Mode",
                "IQR",
                "C50 above 10",
                .. projected,
            ],
            years.Select(Line)
        );
    }

    private static string[] Line(VariantTable[] variants)
    {
        VariantTable main = variants[0];
        string[] projected = main.Cohort is { } cohort
            ? [$"{cohort.FirstProjectedAge}", $"{cohort.ProjectedDeaths:0.0%}"]
            : [];
        return
        [
            $"{main.Year}",
            .. variants.Select(table => $"{table.Table.Rows[0].Ex:0.00}"),
            $"{main.E65:0.00}",
            $"{main.Indicators.ModalAge:0.00}",
            $"{main.Indicators.Iqr.Width:0.00}",
            $"{main.Indicators.C50From10?.Width:0.00}",
            .. projected,
        ];
    }

    private static void PrintRows(VariantTable table)
    {
        Output.Line(
            table.Cohort is { } cohort
                ? $"{table.Variant} variant, born in {table.Year}: projected from age {cohort.FirstProjectedAge}, "
                    + $"which is {cohort.ProjectedDeaths:0.0%} of deaths"
                : $"{table.Variant} variant, {table.Year}"
        );
        Output.Table(
            ["Age", .. LifeTableColumn.All.Select(column => column.Heading)],
            table.Table.Rows.Select(row =>
                LifeTableColumn
                    .All.Select(column => column.Text(row))
                    .Prepend(row.Age == table.Table.OpenAge ? $"{row.Age}+" : $"{row.Age}")
                    .ToArray()
            )
        );
    }
}
