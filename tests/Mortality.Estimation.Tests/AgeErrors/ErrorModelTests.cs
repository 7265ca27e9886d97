using MathNet.Numerics.Statistics;
using Mortality.Domain;
using Mortality.Estimation.AgeErrors;
using Mortality.Estimation.Laws;

namespace Mortality.Estimation.Tests.AgeErrors;

public sealed class ErrorModelTests
{
    private const int Never = 200;

    private static readonly TrueDeaths Truth = new(Register.Level, Register.Slope, Register.FirstAge, 80, 135);

    [Theory]
    [InlineData(0, Never)]
    [InlineData(0.004, Never)]
    [InlineData(0.05, 100)]
    public void Draws_by_age_slow_as_cohorts_simulated_person_by_person_do(double rate, int checkedFrom)
    {
        var random = new Random(1);
        List<AgeRate>[] plain =
        [
            .. Enumerable.Range(0, 400).Select(_ => Register.Simulate(6_000, rate, checkedFrom, random).Rates),
        ];
        double deaths = plain.Average(rates => rates.Sum(age => age.Deaths));
        ReportedCohort cohort = Cohort(rate, checkedFrom);
        var test = new SlowingTest(cohort.Expected(deaths));

        (double Strength, bool SlowingWins)[] expected = [.. plain.Select(test.Evaluate)];
        (double Strength, bool SlowingWins)[] actual = new SimulationPlan(2000).Run(draws =>
            test.Evaluate(cohort.Draw(deaths, draws))
        );

        Assert.Equal(expected.Average(sample => sample.Strength), actual.Average(sample => sample.Strength), 0.2);
        Assert.Equal(
            expected.Select(sample => sample.Strength).StandardDeviation(),
            actual.Select(sample => sample.Strength).StandardDeviation(),
            0.15
        );
        Assert.Equal(
            expected.Average(sample => sample.SlowingWins ? 1.0 : 0),
            actual.Average(sample => sample.SlowingWins ? 1.0 : 0),
            0.07
        );
        Assert.Equal(expected.Select(sample => sample.Strength).Median(), test.Strength, 0.4);
    }

    [Theory]
    [InlineData(300)]
    [InlineData(200_000)]
    public void The_quick_contest_agrees_with_the_full_comparison(int deaths)
    {
        ReportedCohort cohort = Cohort(0.0001, Never);
        var test = new SlowingTest(cohort.Expected(deaths));
        var random = new Random(2);
        for (int i = 0; i < 60; i++)
        {
            List<AgeRate> sample = cohort.Draw(deaths, random);
            LawComparison laws = LawComparison.Fit(sample);
            double ratio =
                2
                * (
                    laws.Models.Single(fit => fit.Model == "log-quadratic").LogLikelihood
                    - laws.Models.Single(fit => fit.Model == "gompertz").LogLikelihood
                );
            (double strength, bool slowingWins) = test.Evaluate(sample);

            Assert.Equal(ratio, strength * strength, 1e-3);
            Assert.Equal(laws.Best!.Shape == LawShape.Slowing, slowingWins);
        }
    }

    [Fact]
    public void The_interval_of_the_rate_covers_the_truth()
    {
        var random = new Random(3);
        int covered = 0;
        List<double> estimates = [];
        for (int i = 0; i < 60; i++)
        {
            Register register = Register.Simulate(20_000, 0.002, 98, random);
            var model = new ErrorModel(register.Rates, register.Checks, new SlowingTest(register.Rates).Gompertz);
            var measurement = new ErrorMeasurement(register.Checks, Register.FirstAge);
            estimates.Add(measurement.Estimate(model, Register.Sizes).Rate);
            covered += measurement.UpperLimit(model, Register.Sizes).Rate >= 0.002 ? 1 : 0;
        }

        Assert.InRange(covered, 56, 60);
        Assert.Equal(0.002, estimates.Average(), 0.0003);
    }

    [Fact]
    public void With_no_error_found_the_upper_limit_has_a_closed_form()
    {
        List<AgeRate> rates = Cohort(0, Never).Expected(1e6);
        var model = new ErrorModel(rates, [], new SlowingTest(rates).Gompertz);
        ErrorFit upper = new ErrorMeasurement(
            Enumerable.Repeat(new AgeCheck(105, 105), 500),
            Register.FirstAge
        ).UpperLimit(model, [new(10)]);

        static double Survival(int age) =>
            Math.Exp(-Register.Level / Register.Slope * Math.Exp(Register.Slope * (age - Register.FirstAge)));
        double share = 1 - Math.Pow(0.025, 1.0 / 500);
        double odds = share / (1 - share) * (Survival(105) - Survival(106)) / (Survival(95) - Survival(96));
        Assert.Equal(1, upper.Rate / (1 - upper.Rate) / odds, 0.02);
    }

    private static ReportedCohort Cohort(double rate, int checkedFrom) =>
        new(
            Truth,
            rate,
            Register.Sizes,
            Register.FirstAge,
            [.. Enumerable.Range(Register.FirstAge, 55).Select(age => age < checkedFrom ? 1.0 : 0)]
        );
}
