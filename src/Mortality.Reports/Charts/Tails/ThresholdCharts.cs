using Mortality.Estimation;
using Mortality.Estimation.Tails;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using static Mortality.Reports.Language.ReportLanguage;

namespace Mortality.Reports.Charts.Tails;

/// <summary>Estimates and their intervals as the threshold rises.</summary>
internal static class ThresholdCharts
{
    public static IEnumerable<Chart> Of(IReadOnlyList<ThresholdFit> fits)
    {
        if (Plot(fits, fit => fit.Scale, Say["Exponential scale (years)"], guide: null) is { } scales)
        {
            yield return new Chart(
                "tail-thresholds-scale",
                Say["The exponential scale from each threshold"],
                Say[
                    "The mean time left to live, with its 95% profile interval. "
                        + "It stops falling where the hazard stops rising."
                ],
                scales
            );
        }

        if (Plot(fits, fit => fit.Shape, Say["Pareto shape"], guide: 0) is { } shapes)
        {
            yield return new Chart(
                "tail-thresholds-shape",
                Say["The Pareto shape from each threshold"],
                Say[
                    "With its 95% profile interval. "
                        + "Zero is a constant hazard, and a shape below zero puts a limit on life."
                ],
                shapes
            );
        }
    }

    private static PlotModel? Plot(
        IReadOnlyList<ThresholdFit> fits,
        Func<ThresholdFit, Estimate?> pick,
        string title,
        double? guide
    )
    {
        List<(int Age, double Value, Interval Range)> shown = [];
        foreach (ThresholdFit fit in fits)
        {
            if (pick(fit) is { Interval95: { } range } estimate)
            {
                shown.Add((fit.Threshold, estimate.Value, range));
            }
        }

        if (shown.Count < 2)
        {
            return null;
        }

        // One very wide interval would flatten the rest, so it runs off the chart.
        double longest =
            4
            * shown.Select(point => point.Range.High - point.Value).Append(1).Order().ElementAt((shown.Count - 1) / 2);
        double[] levels =
        [
            .. shown.SelectMany(point =>
                new[] { point.Range.Low, Math.Min(point.Range.High, point.Value + longest), guide ?? point.Value }
            ),
        ];
        double margin = (levels.Max() - levels.Min()) / 20;
        double ceiling = levels.Max() + margin;
        double left = shown[0].Age - 0.5;
        double right = shown[^1].Age + 0.5;
        double step = TailCharts.YearStep(right - left);
        PlotModel plot = ChartStyle.Plot();
        plot.Axes.Add(
            new LinearAxis
            {
                Minimum = left,
                Maximum = right,
                MajorStep = step,
                MinorStep = step,
            }.Styled(AxisPosition.Bottom, Say["Threshold age"])
        );
        plot.Axes.Add(
            new LinearAxis { Minimum = levels.Min() - margin, Maximum = ceiling }.Styled(AxisPosition.Left, title)
        );

        LineSeries intervals = new() { Color = Palette.Blue, StrokeThickness = 2 };
        ScatterSeries dots = Marks.Dots(3.5);
        foreach ((int age, double value, Interval range) in shown)
        {
            intervals.Points.AddRange([
                new(age, range.Low),
                new(age, Math.Min(range.High, ceiling)),
                DataPoint.Undefined,
            ]);
            dots.Points.Add(new ScatterPoint(age, value));
        }

        if (guide is { } height)
        {
            plot.Series.Add(TailCharts.Guide(left, right, height));
        }

        plot.Series.Add(intervals);
        plot.Series.Add(dots);
        return plot;
    }
}
