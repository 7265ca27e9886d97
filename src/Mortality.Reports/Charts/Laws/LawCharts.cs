using Mortality.Domain;
using Mortality.Estimation;
using Mortality.Estimation.Laws;
using Mortality.Reports.Language;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using static Mortality.Reports.Language.ReportLanguage;

namespace Mortality.Reports.Charts.Laws;

/// <summary>The charts of the fitted laws. Each is null where there is nothing to draw.</summary>
internal static class LawCharts
{
    private static string RatesKey =>
        Say[
            "Dots are observed rates with 95% intervals, and a circle's area is the exposure. "
                + "Triangles mark ages off the scale."
        ];

    public static IEnumerable<Chart> All(LawStudy study) =>
        new[]
        {
            Curves(study),
            Bands(study),
            OtherModels(study),
            Residuals(study),
            CohortCharts.Slopes(study),
            CohortCharts.Slowing(study),
        }.OfType<Chart>();

    public static Chart? Curves(LawStudy study) =>
        study.Comparison.Deaths > 0
            ? new Chart("laws", "Death rates and the five laws", RatesKey, new HazardChart(study.Comparison).ToPlot())
            : null;

    public static Chart? Bands(LawStudy study)
    {
        LawFit[] fits = ComparedLaws(study);
        if (fits.Length == 0)
        {
            return null;
        }

        HazardChart chart = new(study.Comparison);
        List<LineSeries> curves =
        [
            .. fits.Select(fit => chart.Curve(ChartStyle.Curve(fit.Model, Say.Message(fit.Title)), fit.Hazard)),
        ];
        AreaSeries[] bands =
        [
            .. fits.Select((fit, i) => chart.Band(curves[i].Color, study.Comparison.ForReading(fit).Band95)),
        ];
        if (study.Smooth is { Converged: true } smooth)
        {
            curves.Add(
                chart.Curve(
                    new LineSeries
                    {
                        Title = Say["Smooth, no law"],
                        Color = Palette.Ink,
                        StrokeThickness = 1.3,
                    },
                    smooth.Hazard
                )
            );
        }

        string title = fits is [var first, var second]
            ? Say["{0} and {1}, with 95% bands", Say.Message(first.Title), Say.Message(second.Title)]
            : Say["{0}, with 95% bands", Say.Message(fits[0].Title)];
        return new Chart(
            "laws-bands",
            title,
            Say["Each band holds its law's curve with 95% confidence at each age, if that law is true. {0}", RatesKey],
            chart.ToPlot(bands, curves)
        );
    }

    /// <summary>
    /// The frailty models and those on request. One on its boundary would only repeat a smaller law's curve.
    /// </summary>
    public static Chart? OtherModels(LawStudy study)
    {
        LawFit[] fits =
        [
            .. study.Models.Except(study.Comparison.Models).Where(fit => fit is { Converged: true, OnBoundary: false }),
        ];
        if (fits.Length == 0 || study.Comparison.GompertzFit is not { } gompertz)
        {
            return null;
        }

        HazardChart chart = new(study.Comparison);
        PlotModel plot = chart.ToPlot([], fits.Prepend(gompertz).Select(fit => chart.Curve(Style(fit), fit.Hazard)));
        return new Chart(
            "laws-frailty",
            Say["The other models beside Gompertz"],
            Say["Models that reduce to a smaller law, or did not converge, are not drawn. {0}", RatesKey],
            plot
        );
    }

    public static Chart? Residuals(LawStudy study)
    {
        LawFit[] fits = ComparedLaws(study);
        if (fits.Length == 0)
        {
            return null;
        }

        double reach =
            1.1
            * fits.SelectMany(fit => study.Rates.Select(rate => Math.Abs(fit.Residual(rate) ?? 0))).Append(2.5).Max();
        PlotModel plot = ChartStyle.Plot();
        LinearAxis ages = HazardChart.AgeAxis(study.Rates);
        plot.Axes.Add(ages);
        plot.Axes.Add(
            new LinearAxis
            {
                Minimum = -reach,
                Maximum = reach,
                MinorTickSize = 0,
            }.Styled(AxisPosition.Left, Say["Deviance residual"])
        );
        plot.Series.Add(Marks.Strip(ages, Interval.Z95));
        foreach ((int index, LawFit fit) in fits.Index())
        {
            LineSeries line = ChartStyle.Curve(fit.Model, Say.Message(fit.Title));
            line.StrokeThickness = 1.2;
            line.MarkerType = index == 0 ? MarkerType.Circle : MarkerType.Diamond;
            line.MarkerSize = index == 0 ? 3.5 : 4.5;
            line.MarkerFill = line.Color;
            line.Points.AddRange(study.Rates.Select(rate => ResidualPoint(fit, rate)));
            plot.Series.Add(line);
        }

        string caption = Say[
            "Above zero, more people died than the law expects. "
                + "Under a true law about 19 points in 20 lie in the grey strip, with no pattern by age."
        ];
        return new Chart("laws-residuals", Say["Residuals by age"], caption, plot);
    }

    private static DataPoint ResidualPoint(LawFit fit, AgeRate rate) =>
        fit.Residual(rate) is { } residual ? new(rate.Age + 0.5, residual) : DataPoint.Undefined;

    private static LawFit[] ComparedLaws(LawStudy study) =>
        [.. new[] { study.Comparison.GompertzFit, study.Comparison.Rival }.OfType<LawFit>()];

    // The five laws are not on that chart, so the other models can borrow their looks.
    private static LineSeries Style(LawFit fit) =>
        ChartStyle.Curve(
            fit.Model switch
            {
                "gamma-gompertz" => "beard",
                "gamma-kannisto" => "kannisto",
                "gamma-log-quadratic" => "log-quadratic",
                "makeham" => "weibull",
                _ => fit.Model,
            },
            Say.Message(fit.Title)
        );
}
