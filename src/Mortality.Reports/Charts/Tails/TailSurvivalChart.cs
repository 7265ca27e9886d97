using Mortality.Estimation.Tails;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using static Mortality.Reports.Language.ReportLanguage;

namespace Mortality.Reports.Charts.Tails;

/// <summary>The nonparametric survival under the fitted ones, on a logarithmic scale.</summary>
internal static class TailSurvivalChart
{
    private const int CurveSteps = 120;
    private const int MostSteps = 500;

    public static Chart Of(TailComparison tail, NonparametricSurvival estimate)
    {
        double oldest = estimate.Ages[^1];
        double end = Math.Floor(oldest) + 1;
        double floor = Math.Clamp(estimate.Survival(oldest) / 3, 1e-8, 0.09);
        PlotModel plot = ChartStyle.Plot();
        double step = TailCharts.YearStep(end - tail.Threshold);
        plot.Axes.Add(
            new LinearAxis
            {
                Minimum = tail.Threshold,
                Maximum = end,
                MajorStep = step,
                MinorStep = step,
            }.Styled(AxisPosition.Bottom, Say["Age"])
        );
        LogarithmicAxis share =
            floor > 0.005 ? new RateAxis() : new LogarithmicAxis { StringFormat = "0.########", MinorTickSize = 0 };
        share.Minimum = floor;
        share.Maximum = 1.05;
        plot.Axes.Add(share.Styled(AxisPosition.Left, Say["Share surviving (log scale)"]));

        plot.Series.Add(Steps(estimate, tail.Threshold, floor));
        foreach (TailFit fit in tail.Models.Where(fit => fit.Converged))
        {
            // The exponential is a plateau, and takes the look of the law that has one.
            LineSeries curve = ChartStyle.Curve(
                fit.Law == TailModel.Exponential ? "kannisto"
                    : fit.Law == TailModel.Pareto ? "beard"
                    : fit.Model,
                TailCharts.Title(fit)
            );
            curve.Points.AddRange(
                Marks
                    .EvenSteps(tail.Threshold, end, CurveSteps)
                    .Select(age => new DataPoint(age, Math.Max(fit.Survival(age), floor / 100)))
            );
            plot.Series.Add(curve);
        }

        string doubt = estimate is { IsUnique: true, Converged: true }
            ? ""
            : " " + Say["The data do not settle the nonparametric curve, so it means little here."];
        return new Chart(
            "tail-survival",
            Say["Survival past age {0}", tail.Threshold],
            Say[
                "The steps assume no law and allow for the window. A constant hazard is a straight line. "
                    + "The last steps rest on one death each.{0}",
                doubt
            ],
            plot
        );
    }

    private static LineSeries Steps(NonparametricSurvival estimate, int threshold, double floor)
    {
        LineSeries steps = new()
        {
            Title = Say["Nonparametric"],
            Color = Palette.Ink,
            StrokeThickness = 1.6,
            Points = { new DataPoint(threshold, 1) },
        };
        double finest = (estimate.Ages[^1] - threshold) / MostSteps;
        foreach ((int i, double age) in estimate.Ages.Index())
        {
            double next = i + 1 < estimate.Ages.Count ? estimate.Ages[i + 1] : double.PositiveInfinity;
            if (next - steps.Points[^1].X >= finest)
            {
                steps.Points.Add(new DataPoint(age, steps.Points[^1].Y));
                steps.Points.Add(new DataPoint(age, Math.Max(estimate.Survival(next), floor / 100)));
            }
        }

        return steps;
    }
}
