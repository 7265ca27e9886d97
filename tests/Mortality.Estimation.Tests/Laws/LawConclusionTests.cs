using Mortality.Estimation.Laws;

namespace Mortality.Estimation.Tests.Laws;

public class LawConclusionTests
{
    [Theory]
    [InlineData("gompertz", new[] { 0.2, 0.09 }, 1e7, "The data support Gompertz", "would show in over 99%")]
    [InlineData("gompertz", new[] { 0.2, 0.09 }, 2e3, "The data cannot tell", "Kannisto's slowing, if true")]
    [InlineData("gompertz", new[] { 0.2, 0.09 }, 60, "The data", "only tentative: it rests on 60 deaths")]
    [InlineData("gompertz", new[] { 0.6, 0.001 }, 1e3, "The data show no clear rise", "cannot tell")]
    [InlineData("weibull", new[] { 4e-17, 8 }, 1e7, "The data support a slowing", "only on the logarithmic scale")]
    [InlineData(
        "kannisto",
        new[] { 0.22, 0.12 },
        1e6,
        "The data support a slowing",
        "assumes a plateau at a hazard of 1.00"
    )]
    [InlineData(
        "kannisto",
        new[] { 0.22, 0.12 },
        2e4,
        "The data lean towards a slowing",
        "which has none, is not ruled out"
    )]
    [InlineData(
        "beard",
        new[] { 0.3, 0.2, 0.5 },
        1e6,
        "The data support a slowing",
        "implies a plateau at a hazard of 0.60"
    )]
    [InlineData("log-quadratic", new[] { -1.6, 0.1, -0.004 }, 1e6, "The data support a slowing", "has no plateau")]
    [InlineData("log-quadratic", new[] { -1.6, 0.06, 0.003 }, 1e6, "The data support an upward bend", "not a slowing")]
    [InlineData(
        "log-quadratic",
        new[] { -1.0, -0.01, -0.003 },
        1e6,
        "The data support mortality that does not rise",
        "leads Gompertz by"
    )]
    public void The_wording_follows_the_true_curve_and_the_weight_of_evidence(
        string model,
        double[] truth,
        double people,
        string opening,
        string detail
    )
    {
        // The nudge keeps the curvature of exact Gompertz rates from taking its sign from rounding error.
        Func<double, double> hazard = Formula.Hazard(model, truth);
        string conclusion = LawComparison
            .Fit(Cohort.NoiseFree(t => hazard(t) * Math.Exp(1e-9 * t * t), people))
            .Conclusion;

        Assert.StartsWith(opening, conclusion);
        Assert.Contains(detail, conclusion);
    }

    [Fact]
    public void An_extra_parameter_that_gains_little_is_no_rival_to_Gompertz()
    {
        string conclusion = LawComparison
            .Fit(Cohort.NoiseFree(Formula.Hazard("beard", 0.2, 0.09, 0.005), 1e6))
            .Conclusion;

        Assert.StartsWith("The data support Gompertz", conclusion);
        Assert.Contains("A slighter slowing is not ruled out", conclusion);
    }

    [Fact]
    public void A_best_fit_that_did_not_converge_supports_nothing()
    {
        string conclusion = LawComparison
            .Fit(Cohort.Table((8_500, 1e5), (10_100, 1e5), (10_000, 1e5), (9_900, 1e5)))
            .Conclusion;

        Assert.StartsWith("The data cannot tell", conclusion);
        Assert.Contains("did not converge", conclusion);
    }

    [Fact]
    public void A_warning_added_by_the_caller_qualifies_the_claim()
    {
        LawComparison laws = LawComparison.Fit(Cohort.NoiseFree(Formula.Hazard("kannisto", 0.22, 0.12)));

        Assert.DoesNotContain("survivors", laws.Conclusion);
        Assert.Contains("survivors", (laws with { Warnings = [new(FitWarning.CohortNotExtinct, "")] }).Conclusion);
    }
}
