using Mortality.Domain;
using Mortality.Estimation.Laws;
using Mortality.Estimation.Smoothing;
using Mortality.Estimation.Tests.Laws;

namespace Mortality.Estimation.Tests.Smoothing;

public sealed class SmoothHazardTests
{
    [Fact]
    public void A_huge_penalty_gives_Gompertz_and_its_interval()
    {
        AgeRate[] rates = Cohort.Simulate(Logistic, 5_000, new Random(1));
        LawFit gompertz = LawComparison.Fit(rates).Models.Single(fit => fit.Model == "gompertz");
        SmoothHazard smooth = SmoothHazard.Fit(rates, lambda: 1e10)!;

        Assert.Equal(2, smooth.EffectiveDegreesOfFreedom, 1e-3);
        foreach (double age in new[] { 85, 90, 97.3, 104.5, 125 })
        {
            Assert.Equal(1, smooth.Hazard(age) / gompertz.Hazard(age), 1e-4);
            double error = gompertz.Optimum.StandardError([1, age - Cohort.FirstAge])!.Value;
            Assert.Equal(1.96 * error, Math.Log(smooth.Band(age).High / smooth.Hazard(age)), 1e-4);
        }
    }

    [Theory]
    [InlineData(12)]
    [InlineData(300)]
    [InlineData(5_000_000)]
    public void Expected_deaths_have_the_observed_sum_and_mean_age(int people)
    {
        for (int seed = 0; seed < 15; seed++)
        {
            AgeRate[] rates = Cohort.Simulate(Logistic, people, new Random(seed));
            if (SmoothHazard.Fit(rates) is not { } smooth)
            {
                Assert.True(rates.Count(rate => rate.Deaths > 0) < 4);
                continue;
            }

            Assert.True(smooth.Converged);
            Assert.Equal(1, rates.Sum(rate => rate.Exposure * smooth.Hazard(rate.Age + 0.5)) / people, 1e-7);
            Assert.Equal(
                1,
                rates.Sum(rate => rate.Age * rate.Exposure * smooth.Hazard(rate.Age + 0.5))
                    / rates.Sum(rate => rate.Age * rate.Deaths),
                1e-7
            );
        }
    }

    [Fact]
    public void It_follows_a_hump_that_no_law_has()
    {
        static double Hump(double t) => 0.2 * Math.Exp((0.06 * t) + (0.3 * Math.Sin(t / 2.5)));
        SmoothHazard smooth = SmoothHazard.Fit(Cohort.NoiseFree(Hump, 1_000_000))!;

        Assert.All(Enumerable.Range(1, 14), t => Assert.Equal(1, smooth.Hazard(Cohort.FirstAge + t) / Hump(t), 0.01));
    }

    [Fact]
    public void The_band_covers_simulated_truth()
    {
        var random = new Random(2);
        bool[] covered =
        [
            .. Enumerable
                .Range(0, 80)
                .Select(_ => SmoothHazard.Fit(Cohort.Simulate(Logistic, 100_000, random))!)
                .SelectMany(smooth =>
                    Enumerable
                        .Range(0, 18)
                        .Select(t => smooth.Band(Cohort.FirstAge + t + 0.5).Contains(Logistic(t + 0.5)))
                ),
        ];

        Assert.InRange(covered.Average(hit => hit ? 1.0 : 0), 0.90, 0.99);
    }

    [Fact]
    public void Ages_without_deaths_or_exposure_are_ordinary()
    {
        AgeRate[] rates = Cohort.Table((30, 90), (20, 55), (0, 0), (9, 20), (0, 6), (3, 4), (1, 0));
        SmoothHazard smooth = SmoothHazard.Fit(rates)!;

        Assert.Equal(smooth.Hazard(92.5), (double)smooth.ToJson()["hazard"]!["92"]!, 1e-6);
        Assert.Equal(smooth.Band(96.5).Low, (double)smooth.ToJson()["band"]!["96"]![0]!, 1e-6);
        Assert.Equal(smooth.ToJson().ToJsonString(), SmoothHazard.Fit([.. rates.Reverse()])!.ToJson().ToJsonString());
    }

    [Fact]
    public void Too_few_ages_give_no_curve_and_bad_numbers_an_error()
    {
        Assert.Null(SmoothHazard.Fit([]));
        Assert.Null(SmoothHazard.Fit(Cohort.Table((5, 10), (3, 5), (0, 2), (2, 1))));
        Assert.Throws<ArgumentException>(() => SmoothHazard.Fit(Cohort.Table((double.NaN, 10))));
        Assert.Throws<ArgumentException>(() => SmoothHazard.Fit([new(90, 1, 1), new(90, 1, 1)]));
    }

    private static double Logistic(double t) => 1 / (1 + (4 * Math.Exp(-0.13 * t)));
}
