using Mortality.Estimation;
using Mortality.Estimation.Hazards;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using static Mortality.Reports.Language.ReportLanguage;

namespace Mortality.Reports.Charts.Hazards;

/// <summary>One group's Kaplan-Meier cumulative hazard, with its band, under the two fitted ones.</summary>
internal static class CumulativeHazardChart
{
    // Steps closer than this share of the width cannot be seen, and a large file has thousands.
    private const int Resolution = 300;
    private const int CurveSteps = 60;

    public static Chart Of(KaplanMeier curve, string name)
    {
        SurvivalPoint[] corners = [.. Corners(curve)];
        double top = 1.2 * Math.Max(corners.Max(point => point.CumulativeHazard), curve.Deaths > 1 ? 0.001 : 1);
        top = corners.Max(point => Math.Clamp(point.CumulativeHazard95?.High ?? 0, top, 1.25 * top));

        PlotModel plot = ChartStyle.Plot();
        plot.Axes.Add(
            new LinearAxis
            {
                Minimum = Math.Floor(curve.FromAge),
                Maximum = Math.Ceiling(curve.ToAge),
                MinimumMajorStep = 1,
                MinimumMinorStep = 1,
            }.Styled(AxisPosition.Bottom, Say["Age"])
        );
        plot.Axes.Add(
            new LinearAxis
            {
                Minimum = 0,
                Maximum = top,
                MinorTickSize = 0,
            }.Styled(AxisPosition.Left, Say["Cumulative hazard"])
        );
        plot.Series.Add(Band(corners));
        foreach (HazardFit fit in new[] { curve.Constant, curve.Gompertz }.OfType<HazardFit>())
        {
            plot.Series.Add(Fitted(curve, fit, top));
        }

        LineSeries estimate = new()
        {
            Title = "Kaplan-Meier",
            Color = Palette.Ink,
            StrokeThickness = 1.4,
        };
        estimate.Points.AddRange(corners.Select(point => new DataPoint(point.Age, point.CumulativeHazard)));
        plot.Series.Add(estimate);
        return new Chart(
            name,
            Say["Cumulative hazard from age {0:0.##}: {1}", curve.FromAge, EffectNames.OfGroup(curve)],
            Say[
                "Minus the logarithm of the Kaplan-Meier survival, from {0:N0} deaths, with its 95% band in grey. "
                    + "A constant hazard gives a straight line, and a rising one bends upwards.",
                curve.Deaths
            ],
            plot
        );
    }

    /// <summary>
    /// Both ends of each step. The last death takes the estimate to infinity, so the line ends there.
    /// </summary>
    private static IEnumerable<SurvivalPoint> Corners(KaplanMeier curve)
    {
        double width = (curve.ToAge - curve.FromAge) / Resolution;
        SurvivalPoint last = curve.Steps[0];
        yield return last;
        foreach (
            SurvivalPoint step in curve
                .Steps.Where(step => step.Survival > 0)
                .GroupBy(step => (int)((step.Age - curve.FromAge) / width))
                .Select(near => near.Last())
        )
        {
            yield return last with
            {
                Age = step.Age,
            };
            last = step;
            yield return step;
        }

        yield return last with
        {
            Age = curve.ToAge,
        };
    }

    private static AreaSeries Band(SurvivalPoint[] corners)
    {
        AreaSeries band = Marks.Band(Palette.Grey, opacity: 64);
        foreach (SurvivalPoint point in corners)
        {
            Interval interval = point.CumulativeHazard95 ?? default;
            band.Points.Add(new DataPoint(point.Age, interval.Low));
            band.Points2.Add(new DataPoint(point.Age, interval.High));
        }

        return band;
    }

    private static LineSeries Fitted(KaplanMeier curve, HazardFit fit, double top)
    {
        LineSeries line = ChartStyle.Curve(
            fit.Baseline,
            fit.Baseline == HazardFit.Gompertz ? "Gompertz" : Say["Constant|legend"]
        );
        line.Points.AddRange(
            Marks
                .EvenSteps(curve.FromAge, curve.ToAge, CurveSteps)
                .Select(age => new DataPoint(age, Math.Min(fit.CumulativeHazard(curve.FromAge, age), 100 * top)))
        );
        return line;
    }
}
