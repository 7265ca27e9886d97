using Mortality.Estimation.Projections;
using Mortality.Reports.Charts.LifeTables;
using OxyPlot;
using OxyPlot.Axes;

namespace Mortality.Reports.Charts.Projections;

/// <summary>A projection from a past year, beside what followed.</summary>
internal static class BackTestCharts
{
    public static IEnumerable<Chart> For(BackTest test) =>
        test.Scores.Select(score => Expectancy(test, score)).Concat(test.Ages.Count > 0 ? [ErrorByAge(test)] : []);

    private static Chart Expectancy(BackTest test, BackTestScore score)
    {
        Projection projection = test.Projection;
        PlotModel plot = FanChart.Plot(projection, score.Age, projection.LastYear - projection.TrendYears[0]);
        double level = projection.Basis.Last.LifeExpectancy(score.Age);
        plot.Series.Add(VariantStyle.NoChange([new(projection.LastYear, level), new(projection.ToYear, level)]));
        return new Chart(
            $"back-test-e{score.Age}",
            $"{TrendCharts.ExpectancyAt(score.Age)}, projected from {projection.LastYear} and observed: "
                + $"{VariantStyle.People(projection)}",
            $"The central variant misses by {score.Error:0.00} years on average, "
                + $"and no change by {score.NoChangeError:0.00}. "
                + $"The truth is inside the shaded span in {score.YearsBetweenVariants} of {score.Years} years.",
            plot
        );
    }

    private static Chart ErrorByAge(BackTest test)
    {
        PlotModel plot = ChartStyle.Plot();
        plot.Axes.Add(new LinearAxis { MinimumMajorStep = 1, MinimumMinorStep = 1 }.Styled(AxisPosition.Bottom, "Age"));
        LinearAxis errors = new()
        {
            ExtraGridlines = [0],
            MinimumPadding = 0.04,
            MaximumPadding = 0.04,
            MinimumRange = 0.1,
            MinorTickSize = 0,
            IntervalLength = 40,
        };
        plot.Axes.Add(errors.Styled(AxisPosition.Left, "ln(projected q / observed q)"));
        plot.Series.Add(VariantStyle.Line(Variant.Central, test.Ages.Select(age => new DataPoint(age.Age, age.Bias))));
        plot.Series.Add(
            VariantStyle.NoChange(test.Ages.Select(age => new DataPoint(age.Age, age.NoChangeBias ?? double.NaN)))
        );
        return new Chart(
            "back-test-ages",
            $"The error by age, projected from {test.Projection.LastYear}: {VariantStyle.People(test.Projection)}",
            "The mean over the tested years. "
                + "Above zero, the projection expected more deaths than came; 0.1 is about 10%.",
            plot
        );
    }
}
