using Mortality.Domain;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Mortality.Reports.Charts;

/// <summary>What several charts draw in the same way.</summary>
internal static class Marks
{
    public static ScatterSeries Dots(double size) =>
        new()
        {
            MarkerType = MarkerType.Circle,
            MarkerFill = Palette.Ink,
            MarkerSize = size,
        };

    /// <summary>Shading without an outline, between the two edges that the caller adds.</summary>
    /// <param name="opacity">Out of 255.</param>
    public static AreaSeries Band(OxyColor colour, byte opacity) =>
        new()
        {
            Fill = OxyColor.FromAColor(opacity, colour),
            Color = OxyColors.Transparent,
            Color2 = OxyColors.Transparent,
            StrokeThickness = 0,
        };

    /// <summary>A grey strip across the chart, this far on each side of zero.</summary>
    public static AreaSeries Strip(Axis across, double halfWidth)
    {
        AreaSeries strip = Band(Palette.Grey, opacity: 38);
        strip.Points.AddRange([new(across.Minimum, -halfWidth), new(across.Maximum, -halfWidth)]);
        strip.Points2.AddRange([new(across.Minimum, halfWidth), new(across.Maximum, halfWidth)]);
        return strip;
    }

    /// <summary>The 95% interval of each rate, at mid-year, cut to the chart's range.</summary>
    public static LineSeries RateIntervals(IEnumerable<AgeRate> rates, double floor, double ceiling)
    {
        LineSeries bars = new() { Color = Palette.LightGrey, StrokeThickness = 1 };
        foreach (AgeRate rate in rates)
        {
            (double lower, double upper) = PoissonInterval.Of(rate);
            bars.Points.AddRange([
                new(rate.Age + 0.5, Math.Max(lower, floor)),
                new(rate.Age + 0.5, Math.Min(upper, ceiling)),
                DataPoint.Undefined,
            ]);
        }

        return bars;
    }

    /// <summary>Where to compute a curve: both ends, and evenly between them.</summary>
    public static double[] EvenSteps(double from, double to, int steps) =>
        [.. Enumerable.Range(0, steps + 1).Select(step => from + ((to - from) * step / steps))];
}
