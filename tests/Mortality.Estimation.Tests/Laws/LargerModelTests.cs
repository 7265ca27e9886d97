using Mortality.Estimation.Laws;

namespace Mortality.Estimation.Tests.Laws;

public class LargerModelTests
{
    [Theory]
    [InlineData("makeham", new[] { 0.1, 0.12, 0.08 }, null)]
    [InlineData("perks", new[] { 0.1, 0.25, 0.125, 0.07 }, 0.87)]
    [InlineData("gamma-gompertz", new[] { 0.2, 0.12, 0.08 }, 1.5)]
    [InlineData("gamma-gompertz", new[] { 0.6, 0.3, 1.5 }, null)]
    [InlineData("gamma-kannisto", new[] { 0.2, 0.3, 0.1 }, null)]
    [InlineData("gamma-log-quadratic", new[] { -1.6, 0.2, 0.01, 0.6 }, null)]
    public void Noise_free_rates_give_back_the_parameters_and_the_plateau(string model, double[] truth, double? plateau)
    {
        LawFit fit = LawComparison
            .Fit(Cohort.NoiseFree(Formula.Hazard(model, truth), 1e6))
            .WithFrailty()
            .WithMakehamAndPerks()
            .Law(model);

        Assert.All(truth, (value, i) => Assert.Equal(1, fit.Estimates[i].Value / value, 1e-6));
        Assert.Equal(plateau ?? 0, fit.Plateau ?? 0, 1e-6);
    }

    [Theory]
    [InlineData("makeham", new[] { 0.1, 0.12, 0.08 }, -1e-5, "delta = 0, where it is the Makeham")]
    [InlineData("gompertz", new[] { 0.2, 0.09 }, 0, "delta = 0 and c = 0, where it is the Gompertz")]
    public void Perks_on_a_boundary_has_the_estimates_and_errors_of_the_smaller_law(
        string model,
        double[] truth,
        double nudge,
        string message
    )
    {
        Func<double, double> hazard = Formula.Hazard(model, truth);
        LawComparison laws = LawComparison
            .Fit(Cohort.NoiseFree(t => hazard(t) * Math.Exp(-nudge * t * t * t)))
            .WithMakehamAndPerks();

        Assert.Equal(laws.Law(model).Estimates, laws.Law("perks").Estimates.Where(estimate => estimate.Value != 0));
        Assert.Contains(laws.AllWarnings, warning =>
            warning.Message.StartsWith("Perks", StringComparison.Ordinal) && warning.Message.Contains(message)
        );
    }

    [Fact]
    public void Gamma_Gompertz_and_Beard_agree_on_the_band_and_the_plateau()
    {
        LawComparison laws = LawComparison
            .Fit(Cohort.Simulate(Formula.Hazard("beard", 0.25, 0.15, 0.3), 100_000, new Random(1)))
            .WithFrailty();
        LawFit beard = laws.Law("beard");
        LawFit frailty = laws.Law("gamma-gompertz");

        Assert.Equal(beard.Band95(108).Value.High, frailty.Band95(108).Value.High, 1e-6);
        Assert.Equal(beard.Plateau95.Value.Low, frailty.Plateau95.Value.Low, 1e-6);
    }
}
