using Mortality.Estimation;
using Mortality.Estimation.Laws;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using static Mortality.Reports.Language.ReportLanguage;

namespace Mortality.Reports.Charts.Laws;

/// <summary>The fits to single cohorts, by birth year.</summary>
internal static class CohortCharts
{
    private const double DotSize = 4;

    public static Chart? Slopes(LawStudy study)
    {
        LineSeries intervals = new() { Color = Palette.Grey, StrokeThickness = 1.4 };
        ScatterSeries dots = Marks.Dots(DotSize);
        foreach (CohortFit cohort in study.Cohorts)
        {
            if (cohort.GompertzSlope is { Interval95: var (low, high) } slope)
            {
                intervals.Points.AddRange([
                    new(cohort.BirthYear, low),
                    new(cohort.BirthYear, high),
                    DataPoint.Undefined,
                ]);
                dots.Points.Add(new ScatterPoint(cohort.BirthYear, slope.Value));
            }
        }

        if (dots.Points.Count == 0)
        {
            return null;
        }

        PlotModel plot = Frame(study, "Gompertz slope b, per year of age");
        plot.Series.Add(intervals);
        if (study.Comparison.GompertzFit?.Estimates.FirstOrDefault(estimate => estimate.Name == "b") is { } pooled)
        {
            LineSeries line = ChartStyle.Curve("gompertz", "All cohorts together");
            line.Points.AddRange([new(plot.Axes[0].Minimum, pooled.Value), new(plot.Axes[0].Maximum, pooled.Value)]);
            plot.Series.Add(line);
        }

        plot.Series.Add(dots);
        return new Chart(
            "laws-cohort-slopes",
            "The rise of mortality in single cohorts",
            "Each dot is one cohort's Gompertz slope, with its 95% interval.",
            plot
        );
    }

    public static Chart? Slowing(LawStudy study)
    {
        ScatterSeries dots = Marks.Dots(DotSize);
        foreach (CohortFit cohort in study.Cohorts)
        {
            if (cohort.SlowingLead is { } lead)
            {
                dots.Points.Add(new ScatterPoint(cohort.BirthYear, lead));
            }
        }

        if (dots.Points.Count == 0)
        {
            return null;
        }

        PlotModel plot = Frame(study, Say["AIC: Gompertz less best slowing law"]);
        plot.Series.Add(Marks.Strip(plot.Axes[0], AicGaps.StrongSupport));
        plot.Series.Add(dots);
        string caption = Say[
            "A cohort above the grey strip favours slowing, one below it favours Gompertz, "
                + "and one within it cannot tell them apart."
        ];
        return new Chart("laws-cohort-slowing", Say["Evidence of slowing in single cohorts"], caption, plot);
    }

    private static PlotModel Frame(LawStudy study, string measure)
    {
        int first = study.Cohorts[0].BirthYear;
        int last = study.Cohorts[^1].BirthYear;
        PlotModel plot = ChartStyle.Plot();
        plot.Axes.Add(
            new LinearAxis
            {
                Minimum = first - 0.7,
                Maximum = last + 0.7,
                MinimumMajorStep = 1,
                MinimumMinorStep = 1,
            }.Styled(AxisPosition.Bottom, Say["Birth year"])
        );
        plot.Axes.Add(
            new LinearAxis
            {
                MinimumPadding = 0.08,
                MaximumPadding = 0.08,
                MinorTickSize = 0,
            }.Styled(AxisPosition.Left, measure)
        );
        return plot;
    }
}
