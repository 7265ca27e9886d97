using Mortality.Domain;
using Mortality.Estimation.AgeErrors;
using Mortality.Estimation.Tests.Laws;

namespace Mortality.Estimation.Tests.AgeErrors;

public sealed class AgeErrorStudyTests
{
    private static readonly SimulationPlan Plan = new(100);
    private static readonly AgeRate[] Slowing = Cohort.Simulate(
        t => 1 / (1 + (4 * Math.Exp(-0.13 * t))),
        300_000,
        new Random(1)
    );
    private static readonly Register Faulty = Register.Simulate(1_000_000, 0.01, checkedFrom: 200, new Random(1));

    [Fact]
    public void A_slowing_made_by_errors_gives_back_their_rate_and_the_true_law()
    {
        AgeErrorStudy study = AgeErrorStudy.Run(Faulty.Rates, new() { Rate = 0.01, Sizes = Register.Sizes }, Plan);

        Assert.True(study.CouldExplain);
        Assert.Equal(0.01, study.AtNeededRate!.Rate, 0.0015);
        Assert.InRange(study.AtNeededRate.InData.AsStrong!.Value, 0.35, 0.65);
        Assert.Equal(Register.Slope, study.AtRate!.Slope, 0.002);
        Assert.True(study.Baseline!.Slope < Register.Slope - 0.01);
        Assert.Equal(0, study.Baseline.InData.AsStrong);
        Assert.Empty(study.Warnings);
    }

    [Fact]
    public void Checks_of_a_sample_give_back_the_rate_and_sizes_for_each_true_death()
    {
        AgeCheck[] checks =
        [
            .. Register
                .Simulate(2_000_000, 0.01, 98, new Random(2))
                .Checks.Select(check => check with { OutsideData = true }),
        ];
        AgeErrorStudy study = AgeErrorStudy.Run(Faulty.Rates, new() { Checks = checks }, plan: null);

        Assert.True(study.Wrong > 0.05 * study.Checked);
        Assert.Equal(0.01, study.AtRate!.Rate, 0.001);
        Assert.All(Register.Sizes.Zip(study.Sizes), pair => Assert.Equal(pair.First.Weight, pair.Second.Weight, 0.05));
        Assert.Equal(study.Wrong, study.AtRate.ExpectedWrong, 1.0);
    }

    [Fact]
    public void A_real_slowing_survives_checks_that_found_nothing()
    {
        AgeErrorStudy study = AgeErrorStudy.Run(Slowing, new() { Checks = RightFrom(102) }, Plan);

        Assert.False(study.CouldExplain);
        Assert.Equal(0, study.AtRate!.Rate);
        Assert.InRange(study.AtUpperLimit!.Rate, 1e-6, 1e-3);
        Assert.True(study.AtUpperLimit.WithoutValidation!.Strength > study.AtUpperLimit.InData.Strength);
    }

    [Fact]
    public void A_few_checks_rule_nothing_out_though_their_upper_limit_is_past_the_rates_that_slow()
    {
        AgeErrorStudy study = AgeErrorStudy.Run(
            Slowing,
            new() { Checks = [new(90, 90), new(91, 91)], Sizes = [new(10)] },
            plan: null
        );

        Assert.True(study.AtUpperLimit!.InData.Strength < study.ObservedStrength - 2);
        Assert.True(study.CouldExplain);
    }

    [Fact]
    public void Ages_validated_at_source_measure_nothing()
    {
        AgeErrorStudy study = AgeErrorStudy.Run(
            Slowing,
            new() { Checks = [.. RightFrom(110).Select(check => check with { AtSource = true })] },
            plan: null
        );

        Assert.Null(study.CouldExplain);
        Assert.NotNull(study.AtNeededRate);
        Assert.StartsWith("No error rate was measured", study.Conclusion);
    }

    [Fact]
    public void Where_every_age_was_checked_no_rate_is_enough()
    {
        AgeErrorStudy study = AgeErrorStudy.Run(Slowing, new() { Checks = RightFrom(90), Rate = 0.1 }, plan: null);

        Assert.Null(study.AtNeededRate);
        Assert.Equal(study.Baseline!.InData.Strength, study.AtRate!.InData.Strength, 0.01);
    }

    [Fact]
    public void Refuted_claims_and_century_errors_count_in_the_rate_but_not_the_sizes()
    {
        AgeErrorStudy study = AgeErrorStudy.Run(
            Slowing,
            new() { Checks = [.. RightFrom(105), new(106, null), new(104, 4), new(107, 105), new(190, null)] },
            plan: null
        );

        Assert.Equal(4, study.Wrong);
        Assert.Equal([new ErrorSize(2)], study.Sizes);
        Assert.Equal(
            [AgeErrorStudy.UnsizedErrors, AgeErrorStudy.FewErrors],
            study.Warnings.Select(warning => warning.Code)
        );
    }

    [Fact]
    public void Neither_threads_nor_the_order_of_the_checks_change_the_result()
    {
        AgeCheck[] checks = [.. RightFrom(105), new(106, 96), new(107, 105), new(105, 106)];

        Assert.Equal(
            AgeErrorStudy.Run(Slowing, new() { Checks = checks }, Plan with { Threads = 1 }).ToJson().ToJsonString(),
            AgeErrorStudy
                .Run(Slowing, new() { Checks = [.. checks.Reverse()] }, Plan with { Threads = 4 })
                .ToJson()
                .ToJsonString()
        );
    }

    [Fact]
    public void It_is_skipped_with_a_reason_and_refuses_bad_arguments()
    {
        Assert.Contains("too few deaths", AgeErrorStudy.Run([], new(), Plan).Skipped);
        Assert.Contains(
            "nothing for age errors to explain",
            AgeErrorStudy.Run(Cohort.NoiseFree(t => 0.2 * Math.Exp(0.1 * t)), new(), Plan).Conclusion
        );
        Assert.Throws<ArgumentException>(() => AgeErrorStudy.Run(Slowing, new() { Rate = double.NaN }, Plan));
        Assert.Throws<ArgumentException>(() => AgeErrorStudy.Run(Slowing, new() { Sizes = [new(100)] }, Plan));
    }

    private static AgeCheck[] RightFrom(int age) =>
        [
            .. Slowing
                .Where(rate => rate.Age >= age)
                .SelectMany(rate => Enumerable.Repeat(new AgeCheck(rate.Age, rate.Age), (int)rate.Deaths)),
        ];
}
