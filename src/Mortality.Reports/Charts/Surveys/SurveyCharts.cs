using Mortality.Estimation;
using Mortality.Estimation.Surveys;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using static Mortality.Reports.Language.ReportLanguage;

namespace Mortality.Reports.Charts.Surveys;

/// <summary>A survey by time since entry, and then by age.</summary>
internal static class SurveyCharts
{
    private const int MonthsOfSurvival = 6;

    /// <summary>What has no data is not drawn.</summary>
    public static IEnumerable<Chart> Of(SurveyCorrection survey)
    {
        if (survey is { Factor: { } factor, Missed: { } missed })
        {
            yield return Survival(survey, factor, missed);
        }

        if (survey is { Months.Count: > 0, Deaths: > 0 })
        {
            yield return Deaths(survey);
        }

        if (SurveyHazardChart.Of(survey) is { } hazard)
        {
            yield return hazard;
        }
    }

    private static Chart Survival(SurveyCorrection survey, Estimate factor, Estimate missed)
    {
        SurveyMonth[] months = [new(0, survey.People, 0, 0, 1, 1), .. survey.Months.Take(MonthsOfSurvival)];
        PlotModel plot = ChartStyle.Plot();
        plot.Axes.Add(
            new LinearAxis
            {
                Minimum = -0.1,
                Maximum = months[^1].Month + 0.1,
                MajorStep = 1,
                MinorStep = 1,
            }.Styled(AxisPosition.Bottom, Say["Months since entry"])
        );
        plot.Axes.Add(
            new LinearAxis
            {
                MinimumPadding = 0.05,
                MaximumPadding = 0.05,
                MinorTickSize = 0,
            }.Styled(AxisPosition.Left, Say["Share still alive"])
        );

        LineSeries expected = new()
        {
            Title = Say["Expected|legend"],
            Color = Palette.Blue,
            Dashes = [6, 4],
            StrokeThickness = 2,
        };
        LineSeries scaled = new()
        {
            Title = Say["Expected × {0:0.000}", factor.Value],
            Color = Palette.Vermilion,
            StrokeThickness = 2,
        };
        ScatterSeries observed = new()
        {
            Title = Say["Observed|legend"],
            MarkerType = MarkerType.Circle,
            MarkerFill = Palette.Ink,
            MarkerSize = 4,
        };
        foreach (SurveyMonth month in months)
        {
            expected.Points.Add(new DataPoint(month.Month, month.ExpectedSurvival));
            scaled.Points.Add(new DataPoint(month.Month, factor.Value * month.ExpectedSurvival));
            observed.Points.Add(new ScatterPoint(month.Month, month.Survival));
        }

        Array.ForEach<Series>([expected, scaled, observed], plot.Series.Add);
        return new Chart(
            "survey-survival",
            Say["Survival in the first months after entry"],
            Say[
                "The expected survival is scaled to fit months 1 to 4. "
                    + "What it then has above 1 at entry is the people missed: {0:0.0} for {1:N0} who entered.",
                missed.Value,
                survey.People
            ],
            plot
        );
    }

    private static Chart Deaths(SurveyCorrection survey)
    {
        double most = survey.Months.Max(month => Math.Max(month.Deaths, month.ExpectedDeaths));
        PlotModel plot = ChartStyle.Plot();
        plot.Axes.Add(
            new LinearAxis
            {
                Minimum = 0.4,
                Maximum = survey.Months.Count + 0.6,
                MajorStep = 1,
                MinorStep = 1,
            }.Styled(AxisPosition.Bottom, Say["Month since entry"])
        );
        plot.Axes.Add(
            new LinearAxis
            {
                Minimum = 0,
                Maximum = Math.Max(1, most) * 1.1,
                MinimumMajorStep = 1,
                MinorTickSize = 0,
            }.Styled(AxisPosition.Left, Say["Deaths"])
        );

        RectangleBarSeries observed = new()
        {
            Title = Say["Observed|legend"],
            FillColor = Palette.LightGrey,
            StrokeThickness = 0,
            LabelFormatString = null,
        };
        LineSeries expected = new()
        {
            Title = Say["Expected|legend"],
            Color = Palette.Blue,
            StrokeThickness = 2,
            MarkerType = MarkerType.Circle,
            MarkerFill = Palette.Blue,
        };
        foreach (SurveyMonth month in survey.Months)
        {
            observed.Items.Add(new RectangleBarItem(month.Month - 0.35, 0, month.Month + 0.35, month.Deaths));
            expected.Points.Add(new DataPoint(month.Month, month.ExpectedDeaths));
        }

        plot.Series.Add(observed);
        plot.Series.Add(expected);
        return new Chart(
            "survey-deaths",
            Say["Deaths by month since entry"],
            Say["A survey that misses people about to die has too few deaths in its first months."],
            plot
        );
    }
}
