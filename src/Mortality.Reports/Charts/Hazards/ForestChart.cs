using Mortality.Estimation;
using Mortality.Estimation.Hazards;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using static Mortality.Reports.Language.ReportLanguage;

namespace Mortality.Reports.Charts.Hazards;

/// <summary>A model's hazard ratios with their intervals, one to a row.</summary>
internal static class ForestChart
{
    private const double WidestRatio = 100;
    private const int LongestLabel = 32;

    public static Chart Of(HazardFit fit, string? referencePopulation)
    {
        Estimate[] ratios = [.. fit.HazardRatios.Where(ratio => ratio.Interval95 is not null).Reverse()];
        Interval[] intervals = Array.ConvertAll(ratios, ratio => ratio.Interval95.GetValueOrDefault());
        double low = Shown(intervals.Select(interval => interval.Low).Append(1).Min());
        double high = Shown(intervals.Select(interval => interval.High).Append(1).Max());
        double margin = Math.Pow(high / low, 0.08);

        PlotModel plot = ChartStyle.Plot();
        Axis scale = high / low < 4 ? new LinearAxis { MinorTickSize = 0 } : new RateAxis();
        scale.Minimum = low / margin;
        scale.Maximum = high * margin;
        plot.Axes.Add(
            scale.Styled(AxisPosition.Bottom, scale is RateAxis ? Say["Hazard ratio (log scale)"] : Say["Hazard ratio"])
        );
        plot.Axes.Add(
            Labels(
                AxisPosition.Left,
                ratios.Select(ratio => Shortened(EffectNames.Of(ratio.Name, referencePopulation)))
            )
        );
        plot.Axes.Add(
            Labels(
                AxisPosition.Right,
                ratios.Select(
                    (ratio, row) =>
                        Say["{0:G4} ({1:G4} to {2:G4})", ratio.Value, intervals[row].Low, intervals[row].High]
                )
            )
        );

        LineSeries bars = new() { Color = Palette.Ink, StrokeThickness = 2 };
        ScatterSeries marks = new()
        {
            MarkerType = MarkerType.Square,
            MarkerSize = 4,
            MarkerFill = Palette.Blue,
        };
        foreach ((int row, Estimate ratio) in ratios.Index())
        {
            bars.Points.AddRange([
                new(Shown(intervals[row].Low), row),
                new(Shown(intervals[row].High), row),
                DataPoint.Undefined,
            ]);
            marks.Points.Add(new ScatterPoint(ratio.Value, row));
        }

        plot.Series.Add(
            new LineSeries
            {
                Color = OxyColors.Gray,
                Dashes = [4, 4],
                StrokeThickness = 1.2,
                Points = { new(1, -0.5), new(1, ratios.Length - 0.5) },
            }
        );
        plot.Series.Add(bars);
        plot.Series.Add(marks);
        return new Chart(
            "hazard-ratios",
            Say["Hazard ratios in the fullest model"],
            Say[
                "Each effect with its 95% interval, the others held fixed. "
                    + "An interval that crosses the dashed line allows for no effect."
            ],
            plot
        );
    }

    private static double Shown(double ratio) => Math.Clamp(ratio, 1 / WidestRatio, WidestRatio);

    private static string Shortened(string label) =>
        label.Length <= LongestLabel ? label : string.Concat(label.EnumerateRunes().Take(LongestLabel - 1)) + "…";

    private static CategoryAxis Labels(AxisPosition side, IEnumerable<string> labels)
    {
        CategoryAxis axis = new() { Position = side, TickStyle = TickStyle.None };
        axis.Labels.AddRange(labels);
        axis.Minimum = -0.5;
        axis.Maximum = axis.Labels.Count - 0.5;
        return axis;
    }
}
