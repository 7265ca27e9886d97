using Mortality.Domain.Dates;
using Mortality.Estimation.Tails;
using static Mortality.Estimation.Tests.Numeric;

namespace Mortality.Estimation.Tests.Tails;

public class TailComparisonTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(0.011)]
    [InlineData(-0.08)]
    public void Derivatives_match_central_differences(double shape)
    {
        (double, int)[] lives = [(0.3, 2), (1.5, 1), (4, 1)];
        ((double, double), int)[] windows = [((0, 2), 2), ((1, double.PositiveInfinity), 1), ((0.5, 6), 1)];

        AssertDerivatives(new TruncatedLikelihood(new ExponentialTail(), lives, windows), [shape - 0.4]);
        AssertDerivatives(new TruncatedLikelihood(new GompertzTail(), lives, windows), [-0.4, shape]);
        AssertDerivatives(new TruncatedLikelihood(new ParetoTail(), lives, windows), [-0.4, shape]);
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
}
