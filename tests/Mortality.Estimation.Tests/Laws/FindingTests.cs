using Mortality.Domain;
using Mortality.Estimation.Laws;

namespace Mortality.Estimation.Tests.Laws;

public class FindingTests
{
    private static readonly LawOptions Quick = new() { Simulations = null };

    [Theory]
    [InlineData("gompertz", new[] { 0.2, 0.09 }, 1e6, Finding.Gompertz)]
    [InlineData("gompertz", new[] { 0.2, 0.09 }, 2e3, Finding.Undecided)]
    [InlineData("kannisto", new[] { 0.22, 0.12 }, 1e5, Finding.Slowing)]
    [InlineData("kannisto", new[] { 0.22, 0.12 }, 2e3, Finding.Undecided)]
    [InlineData("log-quadratic", new[] { -1.6, 0.06, 0.003 }, 1e5, Finding.Steeper)]
    public void The_finding_follows_the_true_curve_where_the_data_can_show_it(
        string model,
        double[] truth,
        double people,
        Finding expected
    ) => Assert.Equal(expected, LawComparison.Fit(Cohort.NoiseFree(Formula.Hazard(model, truth), people)).Finding);

    [Theory]
    [InlineData(60)]
    [InlineData(30_000)]
    public void Gompertz_data_seldom_give_a_departure_or_a_poor_fit(int people)
    {
        Random random = new(people);
        LawComparison[] fits =
        [
            .. Enumerable
                .Range(0, 400)
                .Select(_ => LawComparison.Fit(Cohort.Simulate(Formula.Hazard("gompertz", 0.2, 0.09), people, random))),
        ];

        Assert.InRange(fits.Count(fit => fit.Finding is Finding.Slowing or Finding.Steeper), 0, 20);
        Assert.InRange(fits.Count(fit => fit.IsPoorFit), 0, 8);
    }

    [Fact]
    public void The_power_for_Kannisto_is_the_share_of_its_cohorts_that_show_a_slowing()
    {
        Random random = new(7);
        Func<double, double> hazard = Formula.Hazard("kannisto", 0.22, 0.12);

        double shown =
            Enumerable
                .Range(0, 300)
                .Count(_ => LawComparison.Fit(Cohort.Simulate(hazard, 25_000, random)).Finding == Finding.Slowing)
            / 300.0;

        Assert.Equal(
            shown,
            LawFinding.PowerForKannisto(LawComparison.Fit(Cohort.NoiseFree(hazard, 25_000))).Value,
            0.1
        );
    }

    [Fact]
    public void Overdispersion_widens_the_intervals_and_holds_back_the_finding()
    {
        AgeRate[] smooth = [.. Cohort.NoiseFree(Formula.Hazard("kannisto", 0.22, 0.12), 40_000)];
        AgeRate[] heaped =
        [
            .. smooth.Select(rate => rate with { Deaths = rate.Deaths * (rate.Age % 2 == 0 ? 1.07 : 0.93) }),
        ];

        LawStudy study = LawStudy.Fit(heaped, Quick);

        Assert.Equal((Finding.Slowing, Finding.Undecided), (LawStudy.Fit(smooth, Quick).Finding, study.Finding));
        Assert.Contains(study.Warnings, warning => warning.Code == FitWarning.PoorFit);
        Assert.Equal(study.Best.ChiSquare / study.Best.DegreesOfFreedom, study.Dispersion, 1e-9);
        Assert.Equal(
            Math.Sqrt(study.Dispersion),
            study.Widened(study.Best).Estimates[1].StandardError.Value / study.Best.Estimates[1].StandardError.Value,
            1e-9
        );
    }

    [Fact]
    public void A_last_survivor_who_dies_just_after_a_birthday_is_no_overdispersion()
    {
        AgeRate[] rates =
        [
            .. Cohort.NoiseFree(Formula.Hazard("gompertz", 0.2, 0.09), 1e5).TakeWhile(rate => rate.Deaths > 1),
        ];

        LawStudy study = LawStudy.Fit([.. rates, new AgeRate(rates[^1].Age + 1, 1, 0.003)], Quick);

        Assert.True(study.Best.ChiSquare > 100);
        Assert.Equal((1, Finding.Gompertz), (study.Dispersion, study.Finding));
    }

    [Theory]
    [InlineData("gompertz", 0.09, 0.85, true, "The finding rests on a step")]
    [InlineData("kannisto", 0.12, 0.85, true, "The finding does not rest on a step")]
    [InlineData("kannisto", 0.12, 1, false, "The data support a slowing")]
    public void A_step_between_sources_is_measured_and_weighed(
        string model,
        double slope,
        double ratio,
        bool warns,
        string words
    )
    {
        int age = Cohort.FirstAge + 12;
        Func<double, double> hazard = Formula.Hazard(model, 0.2, slope);

        LawStudy study = LawStudy.Fit(
            Cohort.NoiseFree(t => hazard(t) * (t > 12 ? ratio : 1), 500_000),
            Quick with
            {
                SourceChangeAge = age,
            }
        );

        Assert.Equal(ratio, study.Comparison.Step.Ratio.Value, 1e-4);
        Assert.Equal(warns, study.Warnings.Any(warning => warning.Code == FitWarning.SourceStep));
        Assert.Contains(words, study.Conclusion);
    }
}
