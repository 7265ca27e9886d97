using Mortality.Estimation.Projections;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Mortality.Reports.Charts.Projections;

/// <summary>Life expectancy as observed, and fanning out along the variants.</summary>
internal static class FanChart
{
    public static PlotModel Plot(Projection projection, int age, int pastYears)
    {
        int firstYear = Math.Max(projection.Observed.Surface.Years[0], projection.LastYear - pastYears);
        PlotModel plot = ChartStyle.Plot();
        plot.Legends[0].LegendSymbolLength = 28;
        LinearAxis years = new()
        {
            Minimum = firstYear,
            Maximum = projection.ToYear + 0.3,
            MinimumMajorStep = 1,
            MinimumMinorStep = 1,
        };
        plot.Axes.Add(years.Styled(AxisPosition.Bottom, "Year"));
        plot.Axes.Add(
            new LinearAxis
            {
                MinimumPadding = 0.04,
                MaximumPadding = 0.04,
                MinimumRange = 1,
                MinorTickSize = 0,
                IntervalLength = 40,
            }.Styled(AxisPosition.Left, "Years")
        );

        Dictionary<Variant, DataPoint[]> paths = projection.Variants.ToDictionary(
            variant => variant,
            variant =>
                projection
                    .ProjectedYears.Select(year => new DataPoint(
                        year,
                        projection.Period(year, variant).LifeExpectancy(age)
                    ))
                    .ToArray()
        );
        plot.Series.Add(Band(paths.Where(path => path.Key != Variant.Law).SelectMany(path => path.Value)));
        foreach (Variant variant in projection.Variants)
        {
            plot.Series.Add(VariantStyle.Line(variant, paths[variant]));
        }

        plot.Series.Add(
            VariantStyle.Observed(
                "Observed",
                Enumerable
                    .Range(firstYear, projection.ToYear - firstYear + 1)
                    .Select(year =>
                        projection.Observed.Of(year) is { } table && table.FirstAge <= age
                            ? new DataPoint(year, table.LifeExpectancy(age))
                            : DataPoint.Undefined
                    )
            )
        );
        return plot;
    }

    private static AreaSeries Band(IEnumerable<DataPoint> points)
    {
        AreaSeries band = Marks.Band(Palette.Blue, opacity: 26);
        foreach (IGrouping<double, DataPoint> year in points.GroupBy(point => point.X))
        {
            band.Points.Add(year.MinBy(point => point.Y));
            band.Points2.Add(year.MaxBy(point => point.Y));
        }

        return band;
    }
}
