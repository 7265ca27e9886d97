using CsCheck;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;
using Mortality.Domain;
using Mortality.Estimation.Laws;

namespace Mortality.Estimation.Tests.Laws;

public class RandomCohortTests
{
    /// <summary>
    /// From 5 people to a million, with hazards from flat to steep. In one in five the last death falls on a birthday.
    /// </summary>
    private static readonly Gen<AgeRate[]> Cohorts = Gen.Select(Gen.Int, Gen.Int[0, 4], (seed, birthday) =>
    {
        var random = new Random(seed);
        int people = (int)(5 * Math.Pow(200_000, Math.Pow(random.NextDouble(), 2)));
        double a = 0.1 + (0.6 * random.NextDouble());
        double delta = random.Next(2) * a * random.NextDouble();
        AgeRate[] rates = Cohort.Simulate(
            Formula.Hazard("beard", a, 0.15 * random.NextDouble(), delta),
            people,
            random
        );
        return birthday == 0 && rates[^1].Deaths == 1 ? [.. rates[..^1], rates[^1] with { Exposure = 0 }] : rates;
    });

    [Fact]
    public void No_law_fits_worse_than_one_that_it_contains() => ForAll(100, rates =>
        {
            Dictionary<string, double> fitted = LawComparison
                .Fit(rates)
                .Models.ToDictionary(fit => fit.Model, fit => fit.LogLikelihood);
            foreach (
                (string larger, string nested) in new[]
                {
                    ("beard", "gompertz"),
                    ("beard", "kannisto"),
                    ("log-quadratic", "gompertz"),
                }
            )
            {
                Assert.True(
                    !fitted.TryGetValue(larger, out double value) || value >= fitted[nested] - 1e-6,
                    $"{larger} trails {nested}"
                );
            }
        });

    [Fact]
    public void No_larger_model_fits_worse_than_one_that_it_contains_and_none_gives_NaN() => ForAll(25, rates =>
        {
            LawStudy study = LawStudy.Fit(
                rates,
                new LawOptions
                {
                    MakehamAndPerks = true,
                    OffCentred = rates.Length % 2 == 0,
                    Simulations = new(3),
                }
            );
            Dictionary<string, double> fitted = study.Models.ToDictionary(fit => fit.Model, fit => fit.LogLikelihood);
            string[] pairs =
            [
                "gamma-gompertz gompertz",
                "gamma-kannisto kannisto",
                "gamma-log-quadratic log-quadratic",
                "gamma-log-quadratic gamma-gompertz",
                "makeham gompertz",
                "perks beard",
                "perks makeham",
                "beard kannisto",
            ];

            Assert.All(pairs.Select(pair => pair.Split(' ')).Where(pair => fitted.ContainsKey(pair[0])), pair =>
                Assert.True(fitted[pair[0]] >= fitted[pair[1]] - 1e-6)
            );
            Assert.All(fitted.Values, value => Assert.True(double.IsFinite(value)));
            Assert.DoesNotMatch("NaN|Infinity", study.ToJson().ToJsonString());
        });

    [Fact]
    public void Every_number_is_finite_and_the_same_on_a_second_fit() => ForAll(50, rates =>
        {
            LawComparison laws = LawComparison.Fit(rates);
            foreach (LawFit fit in laws.Models)
            {
                double[] numbers =
                [
                    fit.LogLikelihood,
                    fit.Bic,
                    fit.ChiSquare,
                    fit.Rmse,
                    fit.Plateau ?? 0,
                    .. rates.Select(rate => fit.Hazard(rate.Age + 0.5)),
                    .. fit.Estimates.Select(estimate => estimate.Value + (estimate.StandardError ?? 0)),
                ];
                Assert.All(numbers, number => Assert.True(double.IsFinite(number), fit.Model));
            }

            Assert.DoesNotMatch("NaN|Infinity", laws.Conclusion + string.Concat(laws.Warnings));
            Assert.Equal(laws.ToJson().ToJsonString(), LawComparison.Fit(rates).ToJson().ToJsonString());
        });

    [Fact]
    public void Nelder_Mead_finds_no_higher_likelihood() => ForAll(60, rates =>
        {
            foreach (LawFit fit in LawComparison.Fit(rates).Models)
            {
                double[] slopes = fit.Model is "beard" or "kannisto" ? [0.1, 1, -0.5] : [0.1];
                double rival = slopes.Max(slope => NelderMead(fit, rates, slope));
                Assert.True(rival <= fit.LogLikelihood + 1e-4, $"{fit.Model}: {rival} beats {fit.LogLikelihood}");
            }
        });

    [Theory]
    [MemberData(nameof(Formula.Typical), MemberType = typeof(Formula))]
    public void Intervals_from_the_standard_errors_cover_the_truth_about_95_times_in_100(string model, double[] truth)
    {
        const int Runs = 200;
        Func<double, double> hazard = Formula.Hazard(model, truth);
        MortalityLaw law = LawComparison.Fit(Cohort.NoiseFree(hazard)).Law(model).Law;
        var random = new Random(1);
        LawFit[] fits =
        [
            .. Enumerable.Range(0, Runs).Select(_ => new LawFitter(Cohort.Simulate(hazard, 200_000, random)).Fit(law)),
        ];

        Assert.All(truth, (value, i) =>
            Assert.InRange(
                fits.Count(fit => Math.Abs(fit.Estimates[i].Value - value) <= 1.96 * fit.Estimates[i].StandardError),
                0.91 * Runs,
                0.99 * Runs
            )
        );
    }

    // CsCheck's own seed fixes only the first case, so each case gets one.
    private static void ForAll(int cases, Action<AgeRate[]> assert)
    {
        for (uint i = 1; i <= cases; i++)
        {
            Cohorts.Sample(
                assert,
                seed: new PCG(1, i * 0x9E3779B97F4A7C15).ToString(),
                iter: 1,
                threads: 1,
                print: rates => string.Join(' ', rates)
            );
        }
    }

    private static double NelderMead(LawFit fit, AgeRate[] rates, double slope)
    {
        double highest = double.NegativeInfinity;
        double Cost(Vector<double> x)
        {
            double[] parameters = fit.Model switch
            {
                "weibull" => [Math.Exp(x[0]) / Math.Pow(Cohort.FirstAge, 100 * x[1]), 100 * x[1]],
                "beard" => [Math.Exp(x[0]), x[1], x[2] * x[2]],
                "log-quadratic" => [x[0], x[1], x[2] / 100],
                _ => [Math.Exp(x[0]), x[1]],
            };
            double value = Formula.LogLikelihood(rates, Formula.Hazard(fit.Model, parameters));
            highest = double.IsFinite(value) ? Math.Max(highest, value) : highest;
            return double.IsFinite(value) ? fit.LogLikelihood - value + 1 : 1e100;
        }

        double[] start = [-1, slope, 0.5];
        try
        {
            NelderMeadSimplex.Minimum(
                ObjectiveFunction.Value(Cost),
                Vector<double>.Build.Dense(start[..fit.K]),
                Vector<double>.Build.Dense(fit.K, 0.2),
                1e-8,
                600
            );
        }
        catch (MaximumIterationsException)
        {
            // On a ridge the simplex never settles, but its highest point still counts.
        }

        return highest;
    }
}
