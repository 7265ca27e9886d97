using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Estimation.Hazards;
using Mortality.Estimation.Laws;
using Mortality.Estimation.Optimisation;
using Mortality.Estimation.Tails;

namespace Mortality.Estimation.Tests;

public class LifetimeModelTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(0.011)]
    [InlineData(-0.08)]
    public void Derivatives_match_central_differences(double shape)
    {
        (double, int)[] lives = [(0.3, 2), (1.5, 1), (4, 1)];
        ((double, double), int)[] windows = [((0, 2), 2), ((1, double.PositiveInfinity), 1), ((0.5, 6), 1)];
        Spell[] spells = [new(0, 1.5, true, [2, 1], 3), new(0.7, 4, false, [-1, 0], 1), new(0.2, 2, true, [0, 1], 2)];

        AssertDerivatives(new TruncatedLikelihood(new ExponentialTail(), lives, windows), [shape - 0.4]);
        AssertDerivatives(new TruncatedLikelihood(new GompertzTail(), lives, windows), [-0.4, shape]);
        AssertDerivatives(new TruncatedLikelihood(new ParetoTail(), lives, windows), [-0.4, shape]);
        AssertDerivatives(new HazardLikelihood(spells, gompertz: true, [0, 1]), [-0.4, shape, 0.05, 0.2]);
        AssertDerivatives(new HazardLikelihood(spells, gompertz: false, [1]), [-0.4, shape]);
    }

    [Fact]
    public void Under_truncation_the_profile_interval_covers_the_truth_and_no_model_trails_the_exponential()
    {
        var random = new Random(3);
        var fits = Enumerable.Range(0, 200).Select(_ => TailComparison.Fit(
            Enumerable.Range(0, 400).Select(_ => new DateOnly(1885, 1, 1).AddDays(random.Next(3650)))
                .Select(birth => new Lifespan(birth, birth.AddYears(105).AddDays((int)Math.Round(1.5 * 365.25 * Exponential(random))))).ToList(),
            105, new DateOnly(1993, 1, 1), new DateOnly(1999, 12, 31))).ToList();

        Assert.InRange(fits.Average(fit => fit.Models[0].Profile95 is var (low, high) && low < 1.5 && !(high < 1.5) ? 1.0 : 0), 0.91, 0.99);
        Assert.All(fits, fit => Assert.True(fit.Models.All(model => model.LogLikelihood >= fit.Models[0].LogLikelihood - 1e-6)));
    }

    [Fact]
    public void Sixteen_hazard_models_find_a_simulated_effect_and_nest()
    {
        var random = new Random(4);
        var lives = Enumerable.Range(0, 6000).Select(i =>
        {
            double level = 0.5 * Math.Exp((i % 2 * 0.3) + (i % 3 == 0 ? -0.2 : 0));
            double exit = Math.Log(1 + (0.1 * Exponential(random) / level)) / 0.1;
            return new Lifetime(0, 105 + Math.Min(exit, 4), exit < 4, 1885 + (i % 7), i % 2 == 1, i % 3 == 0 ? "south" : "north");
        });

        var fit = HazardComparison.Fit(lives, 105);

        Assert.Equal(16, fit.Models.Count);
        Assert.All(fit.Models[^1].Estimates.Zip([0.5, 0.1, 0, 0.3, -0.2]), pair => Assert.Equal(pair.Second, pair.First.Value, 3 * pair.First.StandardError.Value));
        Assert.All(fit.Models, model => Assert.True(model.LogLikelihood <= fit.Models[^1].LogLikelihood + 1e-6));
        Assert.Equal(["b", "male", "population"], fit.Tests.Where(test => test.P < 0.001).Select(test => test.Term));
    }

    [Fact]
    public void Frailty_gives_back_the_closed_form_of_gamma_gompertz()
    {
        static double Hazard(double t) => 0.2 * Math.Exp(0.11 * t) / (1 + (0.08 * 0.2 / 0.11 * (Math.Exp(0.11 * t) - 1)));

        var laws = LawComparison.Fit([.. Enumerable.Range(0, 22).Select(t => new AgeRate(90 + t, 5000 * Hazard(t + 0.5), 5000))]).WithFrailty();

        Assert.Equal([0.2, 0.11, 0.08], laws.FrailtyModels[0].Estimates.Select(estimate => Math.Round(estimate.Value, 6)));
        Assert.All(laws.FrailtyModels, fit => Assert.True(fit.LogLikelihood >= laws.Models.Single(law => "gamma-" + law.Model == fit.Model).LogLikelihood - 1e-6));
    }

    private static double Exponential(Random random) => -Math.Log(1 - random.NextDouble());

    private static void AssertDerivatives(ILogLikelihood likelihood, double[] theta)
    {
        const double Step = 1e-6;
        var (score, information) = likelihood.Derivatives(theta);
        for (int i = 0; i < theta.Length; i++)
        {
            double[] up = [.. theta], down = [.. theta];
            (up[i], down[i]) = (theta[i] + Step, theta[i] - Step);
            Assert.Equal((likelihood.Value(up) - likelihood.Value(down)) / (2 * Step), score[i], 1e-6);
            for (int j = 0; j < theta.Length; j++)
            {
                Assert.Equal((likelihood.Derivatives(down).Score[j] - likelihood.Derivatives(up).Score[j]) / (2 * Step), information[i, j], 1e-5);
            }
        }
    }
}
