using System.Xml.Linq;
using Mortality.Estimation.LifeTables;
using Mortality.Estimation.Rectangularisation;
using Mortality.Reports.Charts;
using Mortality.Reports.Charts.LifeTables;
using OxyPlot.Series;

namespace Mortality.Reports.Tests;

public class LifeTableChartTests
{
    [Fact]
    public void No_tables_give_no_charts() =>
        Assert.Empty(LifeTableCharts.For([new LifeTableSeries("Women", false, [])]));

    [Fact]
    public void One_table_is_drawn_by_age() =>
        Assert.Equal(["survival", "deaths"], Drawn(Women(Table(2000))).Select(chart => chart.Name));

    [Fact]
    public void Rates_that_pool_their_years_name_no_year() =>
        Assert.Equal("Survival curve: Women", Drawn(Women(Table(RateSurface.NoYear)))[0].Title);

    [Fact]
    public void A_long_series_shows_a_handful_of_survival_curves_with_its_first_and_last()
    {
        IReadOnlyList<Chart> charts = Drawn(Women([.. Enumerable.Range(1816, 60).Select(year => Table(year))]));

        Assert.Equal(
            ["life-expectancy", "survival", "intervals", "bounds", "c-family"],
            charts.Select(chart => chart.Name)
        );
        Assert.Equal(
            ["1816", "1830", "1840", "1850", "1860", "1870", "1875"],
            charts[1].Plot.Series.Select(curve => curve.Title)
        );
    }

    [Fact]
    public void Projected_years_are_dashed_from_the_last_observed_one()
    {
        Chart chart = Drawn(Women(Table(2000), Table(2001), Table(2002) with { IsProjected = true }))[0];

        ILookup<bool, LineSeries> dashed = chart
            .Plot.Series.OfType<LineSeries>()
            .ToLookup(line => line.Dashes is not null);
        Assert.Equal([2000, 2001, double.NaN], Assert.Single(dashed[false]).Points.Select(point => point.X));
        Assert.Equal([2001, 2002, double.NaN], Assert.Single(dashed[true]).Points.Select(point => point.X));
    }

    [Fact]
    public void A_missing_indicator_or_year_breaks_the_line()
    {
        Chart family = Drawn(Women(Table(2000), Table(2001, infantRate: 0.2), Table(2002), Table(2003), Table(2005)))[
            ^1
        ];

        LineSeries c90 = family.Plot.Series.OfType<LineSeries>().Single(line => line.Title == "C90");
        Assert.Equal([2000, double.NaN, 2002, 2003, double.NaN, 2005, double.NaN], c90.Points.Select(point => point.X));
    }

    [Fact]
    public void Period_and_cohort_share_a_chart_whose_legend_tells_them_apart()
    {
        LifeTableSeries period = Women(Table(1900), Table(1901));

        Chart chart = Drawn(period, period with { IsCohort = true })[0];

        Assert.Equal("Life expectancy at birth: Women", chart.Title);
        Assert.Equal(
            ["cohort tables", "period tables"],
            chart.Plot.Series.Select(line => line.Title).OfType<string>().Order()
        );
    }

    [Fact]
    public void Any_labels_give_safe_and_distinct_file_names()
    {
        LifeTableSeries series = Women(Table(2000));

        IReadOnlyList<Chart> charts = Drawn(
            series with
            {
                Label = "../<b>\u0001",
            },
            series with
            {
                Label = "B",
            },
            series with
            {
                Label = "日本",
            }
        );

        Assert.Distinct(charts.Select(chart => chart.Name));
        Assert.All(charts, chart => Assert.Matches("^[a-z0-9-]+$", chart.Name));
    }

    private static IReadOnlyList<Chart> Drawn(params LifeTableSeries[] series)
    {
        IReadOnlyList<Chart> charts = LifeTableCharts.For(series);
        Assert.All(charts, chart =>
            Assert.DoesNotContain("NaN", XElement.Parse(ChartFiles.Svg(chart)).ToString(), StringComparison.Ordinal)
        );
        return charts;
    }

    private static LifeTableSeries Women(params DatedTable[] tables) => new("Women", false, tables);

    private static DatedTable Table(int year, double infantRate = 0.01)
    {
        double[] rates = [infantRate, .. Enumerable.Range(1, 110).Select(age => 0.1 * Math.Exp(0.1 * (age - 85)))];
        return new DatedTable(
            year,
            SurvivalIndicators.Of(LifeTable.FromRates(rates, new LifeTableOptions { Closure = Closure.None }))
        );
    }
}
