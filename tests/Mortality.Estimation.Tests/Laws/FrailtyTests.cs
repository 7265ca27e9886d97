using Mortality.Domain;
using Mortality.Estimation.Laws;

namespace Mortality.Estimation.Tests.Laws;

public class FrailtyTests
{
    [Fact]
    public void Frailty_gives_back_the_closed_form_of_gamma_gompertz()
    {
        static double Hazard(double t) =>
            0.2 * Math.Exp(0.11 * t) / (1 + (0.08 * 0.2 / 0.11 * (Math.Exp(0.11 * t) - 1)));

        var laws = LawComparison
            .Fit([.. Enumerable.Range(0, 22).Select(t => new AgeRate(90 + t, 5000 * Hazard(t + 0.5), 5000))])
            .WithFrailty();

        Assert.Equal(
            [0.2, 0.11, 0.08],
            laws.FrailtyModels[0].Estimates.Select(estimate => Math.Round(estimate.Value, 6))
        );
        Assert.All(laws.FrailtyModels, fit =>
            Assert.True(
                fit.LogLikelihood >= laws.Models.Single(law => "gamma-" + law.Model == fit.Model).LogLikelihood - 1e-6
            )
        );
    }
}
