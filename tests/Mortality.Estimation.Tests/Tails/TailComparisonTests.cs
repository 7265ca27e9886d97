using System.Globalization;
using System.Text.RegularExpressions;
using Mortality.Estimation.Tails;
using static Mortality.Estimation.Tests.Numeric;

namespace Mortality.Estimation.Tests.Tails;

public class TailComparisonTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(0.011)]
    [InlineData(-0.08)]
    public void Derivatives_match_central_differences(double bend)
    {
        var sample = Lives.Sample(Lives.Pareto(new Random(1), 16, 1.5, -0.2), 105, Lives.TwoWindows);

        Assert.Contains(sample.Windows, window => window.HasGap);
        AssertDerivatives(new TruncatedLikelihood(TailModel.Exponential, sample), [bend - 0.4]);
        AssertDerivatives(new TruncatedLikelihood(TailModel.Gompertz, sample), [-0.4, bend]);
        AssertDerivatives(new TruncatedLikelihood(TailModel.Pareto, sample), [-0.4, bend]);
    }

    [Theory]
    [InlineData(1995, 1, 5, 5, 6)] // The calendar windows overlap, and the ages touch.
    [InlineData(2002, 1, 5, 7, 13)] // A gap.
    [InlineData(1980, 1, 5, 0, 0)] // The second interval is empty.
    public void The_denominator_sums_over_both_intervals(
        int olderFrom,
        double from,
        double to,
        double laterFrom,
        double laterTo
    )
    {
        SecondWindow older = new(110, new DateOnly(olderFrom, 1, 1), new DateOnly(olderFrom + 5, 12, 31));
        var sample = Lives.Sample(
            [Lives.Of(1890, 107)],
            105,
            new TruncationWindow(new DateOnly(1996, 1, 1), new DateOnly(2005, 12, 31), older)
        );

        double listed = Math.Exp(-from / 2) - Math.Exp(-to / 2) + Math.Exp(-laterFrom / 2) - Math.Exp(-laterTo / 2);
        Assert.Equal(
            Math.Log(0.5 * Math.Exp(-1) / listed),
            new TruncatedLikelihood(TailModel.Exponential, sample).Value([Math.Log(0.5)]),
            1e-12
        );
    }

    [Fact]
    public void A_falling_Gompertz_hazard_is_conditional_on_dying_with_or_without_a_last_day()
    {
        double LogLikelihood(DateOnly? to) =>
            new TruncatedLikelihood(
                TailModel.Gompertz,
                Lives.Sample([Lives.Of(1890, 107)], 105, new TruncationWindow(To: to))
            ).Value([Math.Log(0.6), -0.3]);

        double expected = Math.Log(0.6 * Math.Exp(-0.6) * Math.Exp(2 * (Math.Exp(-0.6) - 1)) / (1 - Math.Exp(-2)));
        Assert.Equal(expected, LogLikelihood(null), 1e-12);
        Assert.Equal(expected, LogLikelihood(new DateOnly(2300, 1, 1)), 1e-12);
    }

    [Fact]
    public void Under_two_windows_the_exponential_interval_covers_the_truth_and_no_model_trails_it()
    {
        var random = new Random(3);
        var fits = Enumerable
            .Range(0, 150)
            .Select(_ => TailComparison.Fit(Lives.Pareto(random, 250, 1.5, 0), 105, Lives.TwoWindows))
            .ToList();

        AssertNominal(fits, fit => fit.Models[0].Estimates[0].Interval95?.Contains(1.5));
        AssertNominal(fits, fit => fit.Tests.All(test => test.Model != "pareto" || test.PValue > 0.05));
        AssertNominal(fits, fit => TailFitTest.OfExact(fit.Models[0]).PValue > 0.05);
        Assert.All(fits, fit =>
            Assert.True(fit.Models.All(model => model.LogLikelihood >= fit.Models[0].LogLikelihood - 1e-6))
        );
    }

    [Fact]
    public void The_Pareto_intervals_cover_the_truth()
    {
        var random = new Random(4);
        var fits = Enumerable
            .Range(0, 120)
            .Select(_ => TailComparison.Fit(Lives.Pareto(random, 300, 2, -0.2), 105, Lives.OneWindow).Models[2])
            .ToList();

        AssertNominal(fits, fit => fit.Estimates[0].Interval95?.Contains(2));
        AssertNominal(fits, fit => fit.Estimates[1].Interval95?.Contains(-0.2));
        AssertNominal(fits, fit => fit.Limit95?.Contains(115));
        AssertNominal(fits, fit =>
            RecordChance.Of(fit, 112, 100).Interval95.Contains(1 - Math.Pow(1 - Math.Pow(0.3, 5), 100))
        );
    }

    [Fact]
    public void The_Gompertz_intervals_cover_the_truth()
    {
        var random = new Random(5);
        var fits = Enumerable
            .Range(0, 120)
            .Select(_ =>
                TailComparison
                    .Fit(
                        Lives.Drawn(random, 250, hazard => Math.Log(1 + (0.2 * hazard / 0.5)) / 0.2),
                        105,
                        Lives.OneWindow
                    )
                    .Models[1]
            )
            .ToList();

        AssertNominal(fits, fit => fit.Estimates[0].Interval95?.Contains(0.5));
        AssertNominal(fits, fit => fit.Estimates[1].Interval95?.Contains(0.2));
    }

    [Fact]
    public void Deaths_that_crowd_at_the_oldest_age_put_the_Pareto_law_on_its_boundary()
    {
        var tail = TailComparison.Fit(
            [Lives.Of(1890, 107), Lives.Of(1890, 108), Lives.Of(1890, 109), Lives.Of(1891, 109)],
            105
        );

        Assert.Equal(-4 * Math.Log(4), tail.Models[2].LogLikelihood, 1e-6);
        Assert.Equal(109, tail.Models[2].Limit.Value, 1e-6);
        Assert.Equal(-1, tail.Models[2].Estimates[1].Interval95.Value.Low, 1e-9);
        Assert.Contains(tail.Warnings, warning => warning.Code == FitWarning.OnBoundary);
    }

    [Fact]
    public void A_higher_Gompertz_peak_far_from_the_exponential_is_warned_of_and_located()
    {
        var random = new Random(6);
        TailComparison[] falling =
        [
            .. Enumerable
                .Range(0, 60)
                .Select(_ => TailComparison.Fit(Lives.Pareto(random, 100, 1.5, 0.1), 105))
                .Where(tail => tail.Warnings.Any(warning => warning.Code == "defective")),
        ];
        ILookup<bool, TailComparison> warned = falling.ToLookup(tail =>
            tail.Warnings.Any(warning => warning.Code == "second_peak")
        );

        Assert.Equal(2, warned.Count);
        Assert.All(warned[true], tail =>
        {
            Match peak = Regex.Match(
                tail.Warnings.Single(warning => warning.Code == "second_peak").Message,
                @"is (\S+) higher at a = (\S+), b = (\S+),"
            );
            double[] quoted =
            [
                .. peak.Groups.Values.Skip(1).Select(group => double.Parse(group.Value, CultureInfo.InvariantCulture)),
            ];
            Assert.Equal(quoted[0], Gain(tail, quoted[1], quoted[2]), 0.01);
        });
        Assert.All(warned[false], tail =>
            Assert.InRange(
                (
                    from a in Enumerable.Range(1, 50)
                    from b in Enumerable.Range(1, 50)
                    select Gain(tail, a / 50.0, -b / 50.0)
                ).Max(),
                -1,
                0.01
            )
        );
    }

    /// <summary>The plain log-likelihood of a falling Gompertz law, given death, less that of the fit.</summary>
    private static double Gain(TailComparison tail, double a, double b) =>
        tail.Sample.Deaths.Select(death => death.Age - 105)
            .Sum(x => Math.Log(a) + (b * x) - (a / b * (Math.Exp(b * x) - 1)))
        - (tail.Deaths * Math.Log(1 - Math.Exp(a / b)))
        - tail.Models[1].LogLikelihood;

    private static void AssertNominal<T>(List<T> fits, Func<T, bool?> covers) =>
        Assert.InRange(fits.Average(fit => covers(fit) == true ? 1.0 : 0), 0.89, 0.995);
}
