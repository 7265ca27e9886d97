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
        var sample = Sample.Of(
            [new(0, 101.5, true, 1892, true), new(100.7, 104, false, 1889, false), new(100.2, 102, true, 1890, true)],
            100
        );
        Covariate[] covariates = Covariate.Of(sample, 1890, "");

        AssertDerivatives(new HazardLikelihood(sample, gompertz: true, covariates), [-0.4, shape, 0.05, 0.2]);
        AssertDerivatives(new HazardLikelihood(sample, gompertz: false, covariates[1..]), [-0.4, shape]);
    }

    [Fact]
    public void Sixteen_hazard_models_find_a_simulated_effect_and_nest()
    {
        var random = new Random(4);
        var lives = Enumerable
            .Range(0, 6000)
            .Select(i =>
            {
                double level = 0.5 * Math.Exp((i % 2 * 0.3) + (i % 3 == 0 ? -0.2 : 0));
                double exit = Math.Log(1 + (0.1 * Exponential(random) / level)) / 0.1;
                return new Lifetime(
                    0,
                    105 + Math.Min(exit, 4),
                    exit < 4,
                    1885 + (i % 7),
                    i % 2 == 1,
                    i % 3 == 0 ? "south" : "north"
                );
            });

        var fit = HazardComparison.Fit(lives, 105);

        Assert.Equal(16, fit.Models.Count);
        Assert.All(fit.Models[^1].Estimates.Zip([0.5, 0.1, 0, 0.3, -0.2]), pair =>
            Assert.Equal(pair.Second, pair.First.Value, 3 * pair.First.StandardError.Value)
        );
        Assert.All(fit.Models, model => Assert.True(model.LogLikelihood <= fit.Models[^1].LogLikelihood + 1e-6));
        Assert.Equal(["b", "male", "population"], fit.Tests.Where(test => test.P < 0.001).Select(test => test.Term));
    }

    [Fact]
    public void A_constant_hazard_by_sex_has_its_closed_form()
    {
        // Women have 2 deaths in 8 years, and men 3 in 4.
        var fit = HazardComparison.Fit([Woman(3), Woman(1), Woman(4, died: false), Man(1), Man(1), Man(2)], 100);

        Estimate ratio = Assert.Single(fit.Models[1].HazardRatios);
        Assert.Equal(3, ratio.Value, 1e-9);
        Assert.Equal(3 * Math.Exp(1.959964 * Math.Sqrt((1 / 2.0) + (1 / 3.0))), ratio.Interval95.Value.High, 1e-4);
        double statistic = 2 * ((2 * Math.Log(2 / 8.0)) + (3 * Math.Log(3 / 4.0)) - (5 * Math.Log(5 / 12.0)));
        Assert.Equal(
            statistic,
            fit.AllTests.Single(test => test is { Term: "male", Model.Baseline: "constant" }).Statistic,
            1e-9
        );
        Assert.Equal(fit.Models.OrderBy(model => model.Aic), fit.Models.OrderBy(model => model.Rank));
    }

    [Fact]
    public void Intervals_cover_the_truth_and_no_model_fits_worse_than_one_it_contains()
    {
        var random = new Random(7);
        HazardComparison[] fits =
        [
            .. Enumerable.Range(0, 200).Select(_ => HazardComparison.Fit(Simulated(random, 200), 100, 1891)),
        ];

        double[] truths = [0.4, 0.1, 0.05, 0.3];
        foreach ((int i, double truth) in truths.Index())
        {
            Assert.InRange(fits.Count(fit => fit.Models[^1].Estimates[i].Interval95.Value.Contains(truth)), 182, 198);
        }

        Assert.All(fits, fit =>
            Assert.All(
                from larger in fit.Models
                from smaller in fit.Models
                where smaller.Estimates.All(estimate => larger.Estimates.Any(other => other.Name == estimate.Name))
                select larger.LogLikelihood - smaller.LogLikelihood,
                gain => Assert.True(gain > -1e-8)
            )
        );
    }

    [Fact]
    public void The_order_of_the_people_changes_nothing()
    {
        Lifetime[] lives = Simulated(new Random(1), 300);

        Assert.Equal(
            HazardComparison.Fit(lives, 100).ToJson().ToJsonString(),
            HazardComparison.Fit(Enumerable.Reverse(lives), 100).ToJson().ToJsonString()
        );
    }

    [Theory]
    [InlineData(true, "a")]
    [InlineData(false, "a")]
    [InlineData(false, "z")]
    public void A_group_without_deaths_gets_no_effect_and_leaves_the_others_as_they_are(bool male, string population)
    {
        Lifetime[] others = [Woman(1), Woman(3), Woman(2)];
        Lifetime survivor = new(0, 104, false, 1890, male, male ? "" : population);

        var fit = HazardComparison.Fit(
            [.. others.Select(life => life with { Population = male ? "" : "m" }), survivor],
            100
        );

        Assert.Equal(0.3, fit.Models[0].Estimates[0].Value, 1e-9);
        Assert.Equal(0.5, Assert.Single(fit.Models[1].Estimates).Value, 1e-9);
        Assert.Equal(2, fit.Models[1].ParameterCount);
        Assert.Equal(["few_deaths", "group_without_deaths"], fit.Warnings.Select(warning => warning.Code));
    }

    [Fact]
    public void A_collinear_effect_is_left_out_and_not_tested()
    {
        var fit = HazardComparison.Fit(
            Simulated(new Random(2), 300).Select(life => life with { Population = life.IsMale ? "south" : "north" }),
            100
        );

        Assert.Equal(["a", "b", "cohort", "male"], fit.Models[^1].Estimates.Select(estimate => estimate.Name));
        Assert.Equal(["b", "cohort"], fit.Tests.Select(test => test.Term));
        Assert.Equal("collinear_covariates", Assert.Single(fit.Warnings).Code);
    }

    [Fact]
    public void Tiny_samples_give_finite_estimates_or_say_that_they_did_not_converge()
    {
        var random = new Random(3);
        for (int i = 0; i < 150; i++)
        {
            Lifetime[] lives =
            [
                .. from _ in Enumerable.Range(0, random.Next(7))
                let entry = 100 + random.Next(3)
                select new Lifetime(
                    entry,
                    entry + random.Next(3),
                    random.Next(4) > 0,
                    1890 + random.Next(2),
                    random.Next(2) == 0,
                    $"{random.Next(2)}"
                ),
            ];

            var fit = HazardComparison.Fit(lives, 100);

            Assert.Contains("few_deaths", fit.ToJson().ToJsonString());
            Assert.All(
                fit.Models.Where(model => model.Converged)
                    .SelectMany(model => model.HazardRatios.Append(model.Estimates[0])),
                positive => Assert.InRange(positive.StandardError.Value / positive.Value, 0, 100)
            );
            Assert.All(fit.Curves.SelectMany(curve => curve.Years), year =>
                Assert.InRange(year.Start.Survival, 1e-9, 1)
            );
        }
    }

    [Fact]
    public void An_exit_before_the_entry_is_refused() =>
        Assert.Throws<ArgumentException>(() => HazardComparison.Fit([new Lifetime(102, 101, true, 1890, false)], 100));

    private static Lifetime Woman(double years, bool died = true) => new(0, 100 + years, died, 1890, IsMale: false);

    private static Lifetime Man(double years) => Woman(years) with { IsMale = true };

    private static Lifetime[] Simulated(Random random, int people) =>
        [
            .. from i in Enumerable.Range(0, people)
            let entry = i % 5 / 2.0
            let hazard = 0.4 * Math.Exp((0.1 * entry) + (0.05 * ((i % 3) - 1)) + (0.3 * (i % 2)))
            let years = Math.Log(1 + (0.1 * Exponential(random) / hazard)) / 0.1
            select new Lifetime(100 + entry, 100 + entry + Math.Min(years, 4), years < 4, 1890 + (i % 3), i % 2 == 1),
        ];
}
