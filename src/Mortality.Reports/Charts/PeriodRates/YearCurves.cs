using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Mortality.Reports.Charts.PeriodRates;

/// <summary>A figure for one year and age.</summary>
internal readonly record struct AgePoint(
    int Year,
    double Age,
    double Value,
    double? Error = null,
    bool IsProjected = false
);

/// <summary>A curve over age for each of a few years.</summary>
internal static class YearCurves
{
    public const int MostYears = 6;

    // From cold to warm as the years go on.
    private static readonly OxyColor[] Colours =
    [
        Palette.SkyBlue,
        Palette.Blue,
        Palette.Green,
        Palette.Orange,
        Palette.Vermilion,
        Palette.Pink,
    ];

    /// <summary>The first year, the last, and others evenly between them.</summary>
    public static int[] Spread(IEnumerable<int> years)
    {
        int[] all = [.. years.Distinct().Order()];
        return all.Length <= MostYears
            ? all
            : [.. Enumerable.Range(0, MostYears).Select(i => all[i * (all.Length - 1) / (MostYears - 1)])];
    }

    /// <summary>Null if no value is above zero.</summary>
    public static PlotModel? Logarithmic(IEnumerable<AgePoint> points, string title)
    {
        AgePoint[] shown = [.. points.Where(point => point.Value > 0)];
        if (shown.Length == 0)
        {
            return null;
        }

        double low = shown.Min(point => point.Value) / 1.3;
        double high = shown.Max(point => point.Value) * 1.3;
        Axis axis = high / low < 5000 ? new RateAxis() : new LogarithmicAxis { StringFormat = "#,0.######" };
        axis.Minimum = low;
        axis.Maximum = high;
        return Plot(shown, axis.Styled(AxisPosition.Left, title));
    }

    public static PlotModel Plot(IReadOnlyList<AgePoint> points, Axis values)
    {
        PlotModel plot = ChartStyle.Plot();
        plot.Axes.Add(new LinearAxis { MinimumMajorStep = 1, MinimumRange = 2 }.Styled(AxisPosition.Bottom, "Age"));
        plot.Axes.Add(values);
        foreach ((int i, IGrouping<int, AgePoint> year) in points.GroupBy(point => point.Year).Index())
        {
            OxyColor colour = Colours[i % Colours.Length];
            bool projected = year.First().IsProjected;
            if (year.All(point => point.Error is not null))
            {
                plot.Series.Add(Band(year, colour));
            }

            LineSeries line = new()
            {
                Title = projected ? $"{year.Key}, projected" : $"{year.Key}",
                Color = colour,
                StrokeThickness = 2.2,
                Dashes = projected ? [4, 2] : null,
                MarkerType = year.Count() < 3 ? MarkerType.Circle : MarkerType.None,
                MarkerFill = colour,
            };
            line.Points.AddRange(year.Select(point => new DataPoint(point.Age, point.Value)));
            plot.Series.Add(line);
        }

        return plot;
    }

    private static AreaSeries Band(IEnumerable<AgePoint> year, OxyColor colour)
    {
        AreaSeries band = Marks.Band(colour, opacity: 36);
        foreach (AgePoint point in year)
        {
            double margin = 1.96 * point.Error.GetValueOrDefault();
            band.Points.Add(new DataPoint(point.Age, point.Value - margin));
            band.Points2.Add(new DataPoint(point.Age, point.Value + margin));
        }

        return band;
    }
}
