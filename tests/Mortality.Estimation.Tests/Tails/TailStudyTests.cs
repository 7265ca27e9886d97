using Mortality.Estimation.Tails;

namespace Mortality.Estimation.Tests.Tails;

public class TailStudyTests
{
    [Fact]
    public void With_late_entry_alone_the_nonparametric_estimate_is_the_product_limit()
    {
        var sample = Lives.Sample(Lives.Pareto(new Random(1), 200, 1.5, 0), 105, Lives.OneWindow with { To = null });
        NonparametricSurvival estimate = new(sample);

        double survival = 1;
        foreach (double age in estimate.Ages)
        {
            Assert.Equal(survival, estimate.Survival(age), 1e-7);
            int atRisk = sample.Deaths.Count(death =>
                death.Age >= age && sample.Windows[death.Window].From <= age - 105
            );
            survival *= 1 - ((double)sample.Deaths.Count(death => death.Age == age) / atRisk);
        }

        Assert.True(estimate is { Converged: true, IsUnique: true });
    }

    [Theory]
    [InlineData(-0.45, 4000, "A limit of life shows at every threshold")]
    [InlineData(-0.1, 1200, "No limit of life holds across thresholds")]
    [InlineData(0.1, 4000, "The Pareto law puts no limit on life")]
    public void A_limit_is_stated_only_with_how_it_holds_across_thresholds(double shape, int people, string words) =>
        Assert.StartsWith(
            words,
            TailConclusion.Sentences(TailStudy.Of(Lives.Pareto(new Random(4), people, 2.5, shape), 105))[^1]
        );

    [Fact]
    public void Under_two_windows_the_nonparametric_estimate_finds_the_true_survival()
    {
        NonparametricSurvival estimate = new(
            Lives.Sample(Lives.Pareto(new Random(2), 20_000, 1.5, 0), 105, Lives.TwoWindows)
        );

        Assert.True(estimate is { Converged: true, IsUnique: true });
        Assert.All(Enumerable.Range(1, 6), years =>
            Assert.Equal(Math.Exp(-years / 1.5), estimate.Survival(105 + years), 0.015)
        );
    }

    [Theory]
    [InlineData(1884)] // The oldest could not have been listed at the others' ages,
    [InlineData(1895)] // nor the youngest.
    public void Windows_that_do_not_link_all_ages_are_warned_of(int born)
    {
        var study = TailStudy.Of(
            [Lives.Of(1890, 106), Lives.Of(1890, 107), Lives.Of(1890, 108), Lives.Of(born, born < 1890 ? 109 : 105)],
            105,
            new TruncationWindow(new DateOnly(1993, 1, 1), new DateOnly(2000, 12, 31))
        );

        Assert.Contains(study.Warnings, warning => warning.Code == "not_unique");
    }

    [Fact]
    public void Without_a_window_the_exponential_results_have_closed_forms()
    {
        var study = TailStudy.Of(Lives.Pareto(new Random(3), 500, 1.5, 0), 105, record: 115, people: 1000);
        double mean = study.Comparison.MeanIgnoringTruncation.Value;
        Interval scale = study.Comparison.Models[0].Estimates[0].Interval95.Value;
        double Chance(double of) => 1 - Math.Pow(1 - Math.Exp(-10 / of), 1000);

        Assert.All([scale.Low, scale.High], end =>
            Assert.Equal(1.920729, study.Comparison.Deaths * (Math.Log(end / mean) + (mean / end) - 1), 1e-4)
        );
        Assert.Equal(Chance(mean), study.Records[0].Chance, 1e-8);
        Assert.Equal(Chance(scale.Low), study.Records[0].Interval95.Low, 1e-5);
        Assert.Equal(Chance(scale.High), study.Records[0].Interval95.High, 1e-5);
        Assert.Equal(study.Comparison.Deaths * (1 - Math.Exp(-1 / mean)), study.FitTests[0].Classes[0].Expected, 1e-5);
        Assert.Equal(study.FitTests[0].Classes.Count - 2, study.FitTests[0].DegreesOfFreedom);
    }

    [Fact]
    public void Each_threshold_gives_what_a_fit_from_it_gives_and_the_order_of_rows_does_not_matter()
    {
        var lives = Lives.Pareto(new Random(4), 600, 1.5, 0);
        var study = TailStudy.Of(lives, 105, Lives.TwoWindows);
        var higher = TailComparison.Fit(lives, 107, Lives.TwoWindows);

        Assert.Equal(
            new ThresholdFit(107, higher.Deaths, higher.Models[0].Estimates[0], higher.Models[2].Estimates[1]),
            study.Thresholds[2]
        );
        Assert.All(study.FitTests, test =>
            Assert.Equal(study.Comparison.Deaths, test.Classes.Sum(ages => ages.Expected), 1e-6)
        );
        Assert.Equal(
            study.ToJson().ToJsonString(),
            TailStudy.Of(Enumerable.Reverse(lives), 105, Lives.TwoWindows).ToJson().ToJsonString()
        );
    }

    [Fact]
    public void Fits_that_share_a_sample_among_threads_equal_those_made_one_after_another()
    {
        var lives = Lives.Pareto(new Random(6), 400, 1.5, 0);
        TailFit[] OnThisThread(int threshold)
        {
            var exponential = TailOptimum.Exponential(Lives.Sample(lives, threshold, Lives.TwoWindows));
            return [new(exponential), new(TailOptimum.Gompertz(exponential)), new(TailOptimum.Pareto(exponential))];
        }

        TailStudy[] studies =
        [
            .. ParallelEnumerable
                .Range(0, 4)
                .WithDegreeOfParallelism(4)
                .Select(_ => TailStudy.Of(lives, 105, Lives.TwoWindows)),
        ];
        TailFit[][] alone = [.. studies[0].Thresholds.Select(fit => OnThisThread(fit.Threshold))];

        Assert.True(alone.Length > 2);
        Assert.All(studies, study =>
        {
            Assert.Equal(
                alone[0].SelectMany(fit => fit.Estimates),
                study.Comparison.Models.SelectMany(fit => fit.Estimates)
            );
            Assert.Equal(
                alone.Select(fits => (fits[0].Estimates[0], fits[2].Estimates[1])),
                study.Thresholds.Select(fit => (fit.Scale, fit.Shape))
            );
            Assert.Equal(studies[0].ToJson().ToJsonString(), study.ToJson().ToJsonString());
        });
    }

    [Fact]
    public void A_handful_of_deaths_gives_finite_results_inside_their_intervals()
    {
        var random = new Random(5);
        for (int i = 0; i < 150; i++)
        {
            var study = TailStudy.Of(
                Lives.Pareto(random, 2 + (i % 25), 1.5, 0),
                105,
                (i % 3) switch
                {
                    0 => null,
                    1 => Lives.OneWindow,
                    _ => Lives.TwoWindows,
                }
            );

            Assert.All(study.Comparison.Models, fit =>
                Assert.True(fit.LogLikelihood >= study.Comparison.Models[0].LogLikelihood - 1e-6)
            );
            Assert.All(study.Comparison.Models.Where(fit => fit.Converged).SelectMany(fit => fit.Estimates), e =>
                AssertInside(e.Value, e.Interval95.Value)
            );
            Assert.All(study.Records, record => AssertInside(record.Chance, record.Interval95));
            Assert.All(study.FitTests, test => Assert.True(double.IsFinite(test.ChiSquare)));
        }
    }

    private static void AssertInside(double value, Interval interval) =>
        Assert.True(interval.Low - 1e-6 <= value && value <= interval.High + 1e-6, $"{value} in {interval}");
}
