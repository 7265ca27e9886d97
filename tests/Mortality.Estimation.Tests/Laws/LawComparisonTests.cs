using System.Text.Json.Nodes;
using Mortality.Domain;
using Mortality.Estimation.Laws;

namespace Mortality.Estimation.Tests.Laws;

public class LawComparisonTests
{
    [Theory]
    [MemberData(nameof(Formula.Typical), MemberType = typeof(Formula))]
    public void Noise_free_rates_give_back_the_parameters(string model, double[] truth)
    {
        Func<double, double> hazard = Formula.Hazard(model, truth);
        LawComparison laws = LawComparison.Fit(Cohort.NoiseFree(hazard, people: 1e6));
        LawFit fit = laws.Law(model);

        Assert.Same(fit, laws.Best);
        Assert.True(fit.Converged);
        Assert.All(truth, (value, i) => Assert.Equal(1, fit.Estimates[i].Value / value, 1e-8));
        Assert.Equal(hazard(27.25), fit.Hazard(117.25), 1e-8);
        Assert.Equal(0, fit.ChiSquare, 1e-8);
    }

    [Fact]
    public void Two_ages_give_the_Gompertz_fit_of_a_hand_calculation_and_no_three_parameter_law()
    {
        LawComparison laws = LawComparison.Fit(Cohort.Table((100, 500), (400, 1000)));
        LawFit fit = laws.Law("gompertz");

        Assert.Equal(Math.Log(2), fit.Estimates[1].Value, 1e-10);
        Assert.Equal(Math.Sqrt((1.0 / 100) + (1.0 / 400)), fit.Estimates[1].StandardError.Value, 1e-7);
        Assert.Equal((100 * Math.Log(0.2)) + (400 * Math.Log(0.4)) - 500, fit.LogLikelihood, 1e-9);
        Assert.Equal(["gompertz", "weibull", "kannisto"], laws.Models.Select(model => model.Model));
        Assert.Equal(
            ["Beard", "Log-quadratic"],
            laws.Messages(FitWarning.FewDeaths).Select(message => message.Split(' ')[0])
        );
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.002)]
    public void Without_slowing_Beard_is_Gompertz_on_the_boundary(double c)
    {
        LawComparison laws = LawComparison.Fit(Cohort.NoiseFree(Formula.Hazard("log-quadratic", -1.6, 0.08, c)));
        LawFit beard = laws.Law("beard");

        Assert.True(beard is { OnBoundary: true, Converged: true, Plateau: null, Shape: LawShape.Exponential });
        Assert.Equal([.. laws.Law("gompertz").Estimates, new Estimate("delta", 0, null)], beard.Estimates);
        Assert.Equal(2, beard.Aic - laws.Law("gompertz").Aic, 1e-8);
        Assert.Contains("delta = 0", Assert.Single(laws.Messages(FitWarning.OnBoundary)));
    }

    [Fact]
    public void A_tiny_delta_is_not_mistaken_for_the_boundary()
    {
        LawFit beard = LawComparison
            .Fit(Cohort.NoiseFree(Formula.Hazard("beard", 0.2, 0.09, 1e-4), people: 1e6))
            .Law("beard");

        Assert.True(beard is { OnBoundary: false, Converged: true });
        Assert.Equal(1e-4, beard.Estimates[2].Value, 1e-9);
    }

    [Fact]
    public void Rates_above_one_leave_Kannisto_at_its_ceiling_and_unconverged()
    {
        LawComparison laws = LawComparison.Fit(Cohort.Table((150, 100), (40, 25), (9, 5)));
        LawFit kannisto = laws.Law("kannisto");

        Assert.False(kannisto.Converged);
        Assert.Equal(-130, kannisto.LogLikelihood, 1e-6);
        Assert.All(kannisto.Estimates, estimate => Assert.Null(estimate.StandardError));
        Assert.StartsWith("Kannisto", Assert.Single(laws.Messages(FitWarning.NotConverged)));
    }

    [Fact]
    public void A_death_on_the_last_birthday_counts_in_the_likelihood_but_not_in_the_residuals()
    {
        AgeRate[] rates = Cohort.Table((50, 100), (30, 52), (0, 30), (20, 14), (1, 0));
        LawComparison laws = LawComparison.Fit(rates);

        Assert.Equal(5, laws.Models.Count);
        Assert.All(laws.Models, fit =>
        {
            Assert.Equal(Formula.LogLikelihood(rates, t => fit.Hazard(Cohort.FirstAge + t)), fit.LogLikelihood, 1e-9);
            Assert.Equal(
                Math.Sqrt(rates[..4].Average(rate => Math.Pow(rate.Rate.Value - fit.Hazard(rate.Age + 0.5), 2))),
                fit.Rmse,
                1e-12
            );
        });
    }

    [Fact]
    public void A_law_whose_likelihood_has_no_bound_is_left_out()
    {
        LawComparison laws = LawComparison.Fit(Cohort.Table((4, 6), (1, 3.5), (2, 2), (1, 0)));

        Assert.Equal(["gompertz", "weibull", "kannisto", "beard"], laws.Models.Select(fit => fit.Model));
        Assert.Contains(laws.Messages(FitWarning.NotConverged), message =>
            message.StartsWith("Log-quadratic is left out", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData(new double[0])]
    [InlineData(new double[] { 0, 0, 0 })]
    [InlineData(new double[] { 500 })]
    [InlineData(new double[] { 0, 0, 500 })]
    public void Deaths_at_one_age_or_none_give_a_warning_and_no_fit(double[] deaths)
    {
        LawComparison laws = LawComparison.Fit(Cohort.Table([.. deaths.Select(count => (count, 300.0))]));

        Assert.Null(laws.Best);
        Assert.Empty(laws.ToJson()["models"].AsArray());
        Assert.Single(laws.Messages(FitWarning.FewDeaths));
        Assert.Contains("too few deaths", laws.Conclusion);
    }

    [Theory]
    [InlineData(92, 1, 1)]
    [InlineData(91, -1, 1)]
    [InlineData(91, 1, double.NaN)]
    [InlineData(91, double.PositiveInfinity, 1)]
    public void A_gap_in_the_ages_or_an_impossible_number_is_refused(int age, double deaths, double exposure) =>
        Assert.Throws<ArgumentException>(() => LawComparison.Fit([new(90, 5, 10), new(age, deaths, exposure)]));

    [Fact]
    public void Json_has_a_hazard_for_every_age_small_estimates_and_appended_warnings()
    {
        LawComparison laws = LawComparison.Fit(Cohort.NoiseFree(Formula.Hazard("beard", 0.22, 0.12, 0.15)));
        JsonNode json = JsonNode.Parse(
            (laws with { Warnings = [new(FitWarning.CohortNotExtinct, "Two live.")] }).ToJson().ToJsonString()
        );
        JsonNode beard = json["models"][3];

        Assert.Equal("""{"a":0.22,"b":0.12,"delta":0.15}""", beard["estimates"].ToJsonString());
        Assert.Equal(1.46667, (double)beard["plateau"]);
        Assert.Equal(20, beard["hazard"].AsObject().Count);
        Assert.Equal(laws.Law("beard").Hazard(100.5), (double)beard["hazard"]["100"], 1e-6);
        Assert.Equal(1, (double)json["models"][1]["estimates"]["a"] / laws.Law("weibull").Estimates[0].Value, 1e-5);
        Assert.Equal("""[{"code":"cohort_not_extinct","message":"Two live."}]""", json["warnings"].ToJsonString());
    }
}
