using System.Runtime.CompilerServices;
using Mortality.Estimation;
using Mortality.Estimation.Tails;
using Mortality.Reports.Language;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using static Mortality.Reports.Language.ReportLanguage;

namespace Mortality.Reports.Charts.Tails;

/// <summary>The profile log-likelihood of the parameter that sets each model apart, and of the limit of life.</summary>
internal static class ProfileCharts
{
    private const int Steps = 48;
    private const double Deepest = 5;

    // Each point takes a fit, and is the same in every language.
    private static readonly ConditionalWeakTable<TailFit, Lazy<DataPoint[]>> ParameterCurves = [];
    private static readonly ConditionalWeakTable<TailFit, Lazy<DataPoint[]>> LimitCurves = [];

    public static IEnumerable<Chart> Of(TailComparison tail)
    {
        foreach (TailFit fit in tail.Models.Where(fit => fit.Converged))
        {
            string parameter = fit.Estimates[^1].Name;
            yield return Draw(
                parameter,
                Say["{0} {1}|a model and its parameter", TailCharts.Title(fit), Say.Message(parameter)],
                ParameterCurves.GetOrAdd(fit, new Lazy<DataPoint[]>(() => OfParameter(fit))).Value
            );
            if (fit.Limit95 is { } limits)
            {
                yield return Draw(
                    "limit",
                    Say["Limit of life"],
                    LimitCurves.GetOrAdd(fit, new Lazy<DataPoint[]>(() => OfLimit(fit, limits, tail.Sample))).Value
                );
            }
        }
    }

    private static DataPoint[] OfParameter(TailFit fit)
    {
        Estimate estimate = fit.Estimates[^1];
        Interval interval = estimate.Interval95.GetValueOrDefault();
        double far = 5 * Math.Max(1, Math.Abs(estimate.Value));
        double from = estimate.Value - (1.6 * Math.Min(estimate.Value - interval.Low, far));
        double to = estimate.Value + (1.6 * Math.Min(interval.High - estimate.Value, far));
        if (fit.Law == TailModel.Exponential)
        {
            Profile level = new(fit.Optimum, ProfilePath.OfLevel(fit.Optimum));
            return Curve(Even(Math.Max(from, interval.Low / 2), to), scale => level.Drop(-Math.Log(scale)));
        }

        ProfilePath path =
            fit.Law == TailModel.Pareto
                ? ProfilePath.OfParetoShape(fit.Optimum)
                : ProfilePath.OfGompertzSlope(fit.Optimum);
        return Curve(Even(Math.Max(from, path.Floor), to), new Profile(fit.Optimum, path).Drop);
    }

    private static DataPoint[] OfLimit(TailFit fit, Interval limits, TailSample sample)
    {
        double low = limits.Low - sample.Threshold;
        double high = Math.Min(limits.High - sample.Threshold, 4 * low);
        double from = Math.Max(sample.LowestLimit, Math.Max(0.7 * low, low - (0.3 * (high - low))));
        Profile bend = new(fit.Optimum, ProfilePath.OfParetoBend(fit.Optimum));

        // The curve is steepest at young limits, so the points crowd there.
        double[] ages =
        [
            .. Even(0, 1).Select(share => sample.Threshold + from + (share * share * 1.3 * (high - from))),
        ];
        return Curve(ages, age => bend.Drop(-1 / (age - sample.Threshold)));
    }

    private static double[] Even(double from, double to) => Marks.EvenSteps(from, to, Steps);

    private static DataPoint[] Curve(double[] values, Func<double, double> drop) =>
        Array.ConvertAll(values, value => new DataPoint(value, -Math.Min(drop(value), 10 * Deepest)));

    private static Chart Draw(string key, string name, DataPoint[] points)
    {
        PlotModel plot = ChartStyle.Plot();
        plot.Axes.Add(
            new LinearAxis
            {
                Minimum = points[0].X,
                Maximum = points[^1].X,
                IntervalLength = 80,
            }.Styled(AxisPosition.Bottom, name)
        );
        plot.Axes.Add(
            new LinearAxis
            {
                Minimum = -Deepest,
                Maximum = 0.25,
                MajorStep = 1,
                MinorStep = 1,
            }.Styled(AxisPosition.Left, Say["Log-likelihood less its maximum"])
        );
        LineSeries curve = new() { Color = Palette.Blue, StrokeThickness = 2.2 };
        curve.Points.AddRange(points);
        plot.Series.Add(TailCharts.Guide(points[0].X, points[^1].X, -Profile.Drop95));
        plot.Series.Add(curve);
        return new Chart(
            $"tail-profile-{key}",
            Say["Profile likelihood: {0}", name],
            Say[
                "The 95% interval is the stretch where the curve is above the dashed line, 1.92 under the maximum. "
                    + "A side that stays above it has no bound there."
            ],
            plot
        );
    }
}
