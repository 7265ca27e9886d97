using Mortality.Estimation.LifeTables;
using Mortality.Estimation.Projections;
using Mortality.Estimation.Rectangularisation;
using Mortality.Reports.Charts.LifeTables;
using OxyPlot;
using OxyPlot.Axes;

namespace Mortality.Reports.Charts.Projections;

/// <summary>The fan of the variants, their oldest ages, and the charts of any series of life tables.</summary>
internal static class ProjectionCharts
{
    private const int PastYears = 50;
    private const int FirstAgeDrawn = 60;

    public static IEnumerable<Chart> For(Projection projection, IReadOnlyList<VariantTable> tables)
    {
        int age = projection.Basis.Last.FirstAge;
        yield return new Chart(
            "variants",
            $"{TrendCharts.ExpectancyAt(age)} to {projection.ToYear}: {VariantStyle.People(projection)}",
            $"Projected from {projection.LastYear}. The shading spans the low, central and high variants, "
                + "which are assumptions and carry no probability.",
            FanChart.Plot(projection, age, PastYears)
        );

        if (OldAges(projection) is { } oldAges)
        {
            yield return oldAges;
        }

        foreach (IGrouping<bool, VariantTable> kind in tables.GroupBy(table => table.Cohort is not null))
        {
            IEnumerable<LifeTableSeries> series = kind.GroupBy(table => table.Variant)
                .Select(variant => Series(projection, [.. variant]));

            // The fan already shows period life expectancy.
            foreach (
                Chart chart in LifeTableCharts.For(series).Where(chart => kind.Key || chart.Name != "life-expectancy")
            )
            {
                yield return kind.Key ? chart with { Name = "cohort-" + chart.Name } : chart;
            }
        }
    }

    private static LifeTableSeries Series(Projection projection, VariantTable[] tables)
    {
        bool isCohort = tables[0].Cohort is not null;
        IEnumerable<DatedTable> observed =
            isCohort || tables[0].Year != projection.LastYear + 1
                ? []
                : from year in Enumerable.Range(projection.LastYear - PastYears, PastYears + 1)
                let table = projection.Observed.Of(year)
                where table is not null
                select new DatedTable(year, SurvivalIndicators.Of(table));
        DatedTable[] dated =
        [
            .. observed,
            .. tables.Select(table => new DatedTable(table.Year, table.Indicators, IsProjected: true)),
        ];
        return new LifeTableSeries(
            VariantStyle.People(projection),
            isCohort,
            dated,
            VariantStyle.Name(tables[0].Variant).ToLowerInvariant()
        );
    }

    private static Chart? OldAges(Projection projection)
    {
        LifeTable[] tables = [.. projection.Variants.Select(variant => projection.Period(projection.ToYear, variant))];
        double[] rates = [.. tables.Append(projection.Basis.Last).SelectMany(Points).Select(point => point.Y)];
        if (rates.Length == 0)
        {
            return null;
        }

        PlotModel plot = ChartStyle.Plot();
        plot.Legends[0].LegendSymbolLength = 28;
        plot.Axes.Add(new LinearAxis { MinimumMajorStep = 1, MinimumMinorStep = 1 }.Styled(AxisPosition.Bottom, "Age"));
        plot.Axes.Add(RateAxis.OfDeathRates(rates.Min() / 1.3, rates.Max() * 1.3));
        foreach ((Variant variant, LifeTable table) in projection.Variants.Zip(tables))
        {
            plot.Series.Add(VariantStyle.Line(variant, Points(table)));
        }

        plot.Series.Add(VariantStyle.Observed($"{projection.LastYear}", Points(projection.Basis.Last)));
        return new Chart(
            "variant-rates",
            $"Death rates at old ages in {projection.ToYear}: {VariantStyle.People(projection)}",
            "Each variant beside the last year fitted. The central and high variants keep that year's rates from 105.",
            plot
        );
    }

    private static IEnumerable<DataPoint> Points(LifeTable table) =>
        table.Rows.Where(row => row.Age >= FirstAgeDrawn && row.Mx > 0).Select(row => new DataPoint(row.Age, row.Mx));
}
