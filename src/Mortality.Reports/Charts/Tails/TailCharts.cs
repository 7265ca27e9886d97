using Mortality.Estimation.Tails;
using Mortality.Reports.Language;
using OxyPlot;
using OxyPlot.Series;
using static Mortality.Reports.Language.ReportLanguage;

namespace Mortality.Reports.Charts.Tails;

internal static class TailCharts
{
    /// <summary>The survival chart first. Each is made only when it is reached.</summary>
    public static IEnumerable<Chart> Of(TailStudy study)
    {
        if (study.Nonparametric is { } estimate)
        {
            yield return TailSurvivalChart.Of(study.Comparison, estimate);
        }

        if (study.Comparison.Sample.Deaths.Any(death => death.Day is not null))
        {
            yield return LexisChart.Of(study.Comparison.Sample);
        }

        foreach (Chart chart in ThresholdCharts.Of(study.Thresholds).Concat(ProfileCharts.Of(study.Comparison)))
        {
            yield return chart;
        }
    }

    public static string Title(TailFit fit) => Page.Phrases.Capitalised(Say.Message(fit.Model));

    /// <summary>A thin dashed line to read a chart against.</summary>
    public static LineSeries Guide(double from, double to, double height) =>
        new()
        {
            Color = Palette.Ink,
            StrokeThickness = 1,
            Dashes = [5, 5],
            Points = { new DataPoint(from, height), new DataPoint(to, height) },
        };

    /// <summary>Between the marks of an axis in whole years.</summary>
    public static double YearStep(double span) =>
        span <= 14 ? 1
        : span <= 28 ? 2
        : 5 * Math.Ceiling(span / 70);
}
