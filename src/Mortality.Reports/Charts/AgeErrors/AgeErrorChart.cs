using Mortality.Estimation.AgeErrors;
using Mortality.Reports.Language;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using static Mortality.Reports.Language.ReportLanguage;

namespace Mortality.Reports.Charts.AgeErrors;

/// <summary>The slowing that errors would feign at each rate, against the slowing observed.</summary>
internal static class AgeErrorChart
{
    private const double Chance = AgeErrorStudy.OneInTwenty;

    /// <summary>None for a study that was skipped.</summary>
    public static IEnumerable<Chart> Of(AgeErrorStudy study) =>
        study.ObservedStrength is not { } observed
            ? []
            :
            [
                new Chart(
                    "age-errors",
                    Say["Could age errors alone explain the slowing?"],
                    Say[
                        "The slowing that a Gompertz cohort of this size would show at each error rate; "
                            + "chance keeps about 90% of cohorts in the band. "
                            + "Errors could explain the data where the band reaches the observed line."
                    ],
                    Plot(study, observed)
                ),
            ];

    private static PlotModel Plot(AgeErrorStudy study, double observed)
    {
        AgeErrorOutcome[] points =
        [
            .. study
                .Rows.Select(row => row.Outcome)
                .Concat(study.Curve)
                .Where(point => point.Rate > 0 && point != study.AtBound)
                .OrderBy(point => point.Rate),
        ];
        double lowest = points[0].Rate;
        double highest = points[^1].Rate;

        // Uncorrected errors can feign a slowing many times the observed, which would flatten the part that matters.
        double top = Math.Max(observed * 1.6, observed + (2 * Chance));
        double foot = Math.Max(points.Min(point => point.InData.Strength), -top) - Chance - (0.03 * top);

        Translation say = Say;
        PlotModel plot = ChartStyle.Plot();
        plot.Axes.Add(
            new LogarithmicAxis
            {
                Minimum = lowest,
                Maximum = highest,
                IntervalLength = 110,
                LabelFormatter = rate => say.Message(AgeErrorConclusion.Percent(rate)),
            }.Styled(AxisPosition.Bottom, Say["Deaths given a wrong age (log scale)"])
        );
        plot.Axes.Add(
            new LinearAxis { Minimum = foot, Maximum = top }.Styled(
                AxisPosition.Left,
                Say["Strength of slowing (standard errors)"]
            )
        );
        plot.Series.Add(Band(points));
        plot.Series.Add(
            Line(Say["Observed|legend"], Palette.Ink, null, [new(lowest, observed), new(highest, observed)])
        );
        plot.Series.Add(
            Line(
                Say["With errors"],
                Palette.Blue,
                null,
                points.Select(point => new DataPoint(point.Rate, point.InData.Strength))
            )
        );
        if (study.Baseline?.WithoutValidation is not null)
        {
            plot.Series.Add(
                Line(
                    Say["No validation"],
                    Palette.Vermilion,
                    [6, 4],
                    points.Select(point => new DataPoint(point.Rate, point.WithoutValidation!.Strength))
                )
            );
        }

        if (study.AtBound is { } bound)
        {
            double height = Math.Min(bound.InData.Strength, 0.98 * top);
            string title =
                height < bound.InData.Strength
                    ? Say["Undocumented wrong (off the scale)"]
                    : Say["Undocumented wrong|legend"];
            plot.Series.Add(Line(title, Palette.Vermilion, [2.5, 2.5], [new(lowest, height), new(highest, height)]));
        }

        Mark(study.RateSource == ErrorSource.Given ? Say["Given|legend"] : Say["Measured|legend"], study.AtRate, null);
        Mark(Say["Upper limit|legend"], study.AtUpperLimit, [2.5, 2.5]);
        return plot;

        void Mark(string title, AgeErrorOutcome? outcome, double[]? dashes)
        {
            if (outcome is { Rate: > 0 and var rate })
            {
                plot.Series.Add(Line(title, Palette.Green, dashes, [new(rate, foot), new(rate, top)]));
            }
        }
    }

    private static AreaSeries Band(AgeErrorOutcome[] points)
    {
        AreaSeries band = Marks.Band(Palette.Blue, opacity: 40);
        band.Points.AddRange(points.Select(point => new DataPoint(point.Rate, point.InData.Strength + Chance)));
        band.Points2.AddRange(points.Select(point => new DataPoint(point.Rate, point.InData.Strength - Chance)));
        return band;
    }

    private static LineSeries Line(string title, OxyColor colour, double[]? dashes, IEnumerable<DataPoint> points)
    {
        LineSeries line = new()
        {
            Title = title,
            Color = colour,
            Dashes = dashes,
            StrokeThickness = 2.2,
        };
        line.Points.AddRange(points);
        return line;
    }
}
