using Mortality.Estimation.Hazards;
using Mortality.Estimation.Surveys;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using static Mortality.Reports.Language.ReportLanguage;

namespace Mortality.Reports.Charts.Surveys;

/// <summary>A survey's hazard by age: as seen, as corrected by the formula, and as refitted.</summary>
internal static class SurveyHazardChart
{
    private const int CurveSteps = 40;

    /// <summary>Null where no age has a rate to show.</summary>
    public static Chart? Of(SurveyCorrection survey)
    {
        double[] rates =
        [
            .. survey
                .Ages.SelectMany(age => new[] { age.Seen.Rate, age.Corrected, age.Delayed.Rate })
                .Where(IsShown)
                .OfType<double>(),
        ];
        if (rates.Length == 0)
        {
            return null;
        }

        int first = survey.FirstAge;
        int last = survey.Ages[^1].Age + 1;
        double[] ages = Marks.EvenSteps(first, last, CurveSteps);
        Axis scale = RateAxis.OfDeathRates(rates.Min() / 1.4, rates.Max() * 1.4);
        PlotModel plot = ChartStyle.Plot();
        plot.Axes.Add(
            new LinearAxis
            {
                Minimum = first,
                Maximum = last,
                MinimumMajorStep = 1,
                MinimumMinorStep = 1,
            }.Styled(AxisPosition.Bottom, Say["Age"])
        );
        plot.Axes.Add(scale);

        if (survey.Refit is { } refit)
        {
            AddRefit(plot, refit, ages, scale);
        }

        // Side by side within the year, since the three often agree.
        plot.Series.Add(
            Rates(
                Say["Seen|legend"],
                MarkerType.Circle,
                Palette.Ink,
                survey.Ages.Select(age => (age.Age + 0.35, age.Seen.Rate))
            )
        );
        plot.Series.Add(
            Rates(
                Say["Corrected|legend"],
                MarkerType.Triangle,
                Palette.Blue,
                survey.Ages.Select(age => (age.Age + 0.5, age.Corrected))
            )
        );
        plot.Series.Add(
            Rates(
                Say["Entry delayed"],
                MarkerType.Square,
                Palette.Vermilion,
                survey.Ages.Select(age => (age.Age + 0.65, age.Delayed.Rate))
            )
        );
        return new Chart(
            "survey-hazard",
            Say["The hazard by age, with and without the bias of entry"],
            Say[
                "Yearly rates as seen, as corrected by the formula, and with entry delayed. "
                    + "The line is Gompertz's law refitted with that delay, in its 95% band. "
                    + "Rates of zero or above {0} are not drawn.",
                RateAxis.HighestShown
            ],
            plot
        );
    }

    private static bool IsShown(double? rate) => rate is > 0 and <= RateAxis.HighestShown;

    private static void AddRefit(PlotModel plot, HazardFit refit, double[] ages, Axis scale)
    {
        DataPoint Point(double age, double? hazard) =>
            new(age, Math.Clamp(hazard ?? refit.Hazard(age), scale.Minimum / 100, scale.Maximum * 100));

        AreaSeries band = Marks.Band(Palette.Vermilion, opacity: 34);
        band.Points.AddRange(ages.Select(age => Point(age, refit.HazardInterval(age)?.Low)));
        band.Points2.AddRange(ages.Select(age => Point(age, refit.HazardInterval(age)?.High)));
        LineSeries line = ChartStyle.Curve(refit.Baseline, Say["Gompertz refit"]);
        line.Points.AddRange(ages.Select(age => Point(age, refit.Hazard(age))));
        plot.Series.Add(band);
        plot.Series.Add(line);
    }

    private static ScatterSeries Rates(
        string title,
        MarkerType marker,
        OxyColor colour,
        IEnumerable<(double Age, double? Rate)> rates
    )
    {
        ScatterSeries marks = new()
        {
            Title = title,
            MarkerType = marker,
            MarkerFill = colour,
            MarkerSize = 4,
        };
        marks.Points.AddRange(
            rates
                .Where(point => IsShown(point.Rate))
                .Select(point => new ScatterPoint(point.Age, point.Rate.GetValueOrDefault()))
        );
        marks.RenderInLegend = marks.Points.Count > 0;
        return marks;
    }
}
