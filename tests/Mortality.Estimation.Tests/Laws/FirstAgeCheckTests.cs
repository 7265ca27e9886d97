using Mortality.Domain;
using Mortality.Estimation.Laws;

namespace Mortality.Estimation.Tests.Laws;

public class FirstAgeCheckTests
{
    private static readonly Func<double, double> Hazard = Formula.Hazard("kannisto", 0.22, 0.12);

    [Theory]
    [InlineData(new[] { 0.5 }, 91)]
    [InlineData(new[] { 0.3, 0.6 }, 92)]
    [InlineData(new[] { 0.0, 0, 0 }, 93)]
    [InlineData(new[] { 0, 0, 0.5 }, 93)]
    [InlineData(new[] { 0, 0.001, 0, 0, 0, 0, 0, 0, 0, 0 }, 100)]
    public void A_gap_is_found_with_the_age_at_which_it_ends(double[] shares, int firstCompleteAge) =>
        Assert.EndsWith($"fit from age {firstCompleteAge}.", FirstAgeCheck.Run(Thin(100_000, shares)).Message);

    [Theory]
    [InlineData(1e7, new[] { 0.9 })]
    [InlineData(40, new[] { 0.5 })]
    [InlineData(1e5, new[] { 1.5 })]
    [InlineData(1e5, new[] { 1, 1, 0.5 })]
    public void A_shortfall_that_is_slight_or_within_chance_or_not_at_the_start_passes(
        double people,
        double[] shares
    ) => Assert.Null(FirstAgeCheck.Run(Thin(people, shares)));

    [Fact]
    public void An_empty_first_age_warns_even_where_it_may_be_chance() =>
        Assert.Contains("chance", FirstAgeCheck.Run(Cohort.Table((0, 3), (2, 2), (1, 0.5))).Message);

    [Theory]
    [InlineData(50)]
    [InlineData(500)]
    [InlineData(50_000)]
    public void Complete_cohorts_rarely_raise_an_alarm(int people) => Assert.InRange(Alarms(people, Hazard), 0, 3);

    [Fact]
    public void A_half_empty_first_age_is_nearly_always_found_among_a_thousand_people() =>
        Assert.InRange(Alarms(1_000, t => Hazard(t) * (t < 1 ? 0.5 : 1)), 294, 300);

    private static int Alarms(int people, Func<double, double> hazard) =>
        Enumerable
            .Range(0, 300)
            .Count(seed => FirstAgeCheck.Run(Cohort.Simulate(hazard, people, new Random(seed))) is not null);

    private static AgeRate[] Thin(double people, double[] shares) =>
        [
            .. Cohort
                .NoiseFree(Hazard, people)
                .Select((rate, i) => i < shares.Length ? rate with { Deaths = rate.Deaths * shares[i] } : rate),
        ];
}
