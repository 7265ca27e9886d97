using Mortality.Estimation.Hazards;
using static Mortality.Estimation.Tests.Numeric;

namespace Mortality.Estimation.Tests.Hazards;

public class HazardComparisonTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(0.011)]
    [InlineData(-0.08)]
    public void Derivatives_match_central_differences(double shape)
    {
        Spell[] spells = [new(0, 1.5, true, [2, 1], 3), new(0.7, 4, false, [-1, 0], 1), new(0.2, 2, true, [0, 1], 2)];

        AssertDerivatives(new HazardLikelihood(spells, gompertz: true, [0, 1]), [-0.4, shape, 0.05, 0.2]);
        AssertDerivatives(new HazardLikelihood(spells, gompertz: false, [1]), [-0.4, shape]);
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
}
