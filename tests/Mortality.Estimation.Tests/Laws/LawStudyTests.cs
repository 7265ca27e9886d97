using MathNet.Numerics.Distributions;
using MathNet.Numerics.Integration;
using Mortality.Domain;
using Mortality.Estimation.Laws;
using Mortality.Estimation.Laws.Families;

namespace Mortality.Estimation.Tests.Laws;

public class LawStudyTests
{
    private static readonly Func<double, double> Slowing = Formula.Hazard("beard", 0.22, 0.12, 0.15);

    [Fact]
    public void Bands_and_intervals_cover_the_truth_and_the_test_of_fit_keeps_its_level()
    {
        const int Runs = 300;
        AgeRate[] expected = Cohort.NoiseFree(Slowing, people: 200_000, ages: 16);
        var random = new Random(1);
        LawFit[] fits =
        [
            .. Enumerable
                .Range(0, Runs)
                .Select(_ => new LawFitter(AicPower.Draw(expected, random)).Fit(new Beard(Cohort.FirstAge))),
        ];
        Func<LawFit, bool>[] checks =
        [
            fit => fit.Band95(92).Value.Contains(Slowing(2)),
            fit => fit.Band95(108).Value.Contains(Slowing(18)),
            fit => fit.Plateau95.Value.Contains(0.22 / 0.15),
            fit => fit.Estimates[0].Interval95.Value.Contains(0.22),
            fit => fit.Estimates[2].Interval95.Value.Contains(0.15),
            fit => fit.ChiSquareP > 0.05,
        ];

        Assert.All(checks, check => Assert.InRange(fits.Count(check), 0.92 * Runs, 0.98 * Runs));
    }

    [Fact]
    public void A_plateau_that_the_data_do_not_demand_has_no_upper_bound() =>
        Assert.Equal(
            double.PositiveInfinity,
            LawComparison.Fit(Cohort.NoiseFree(Slowing, people: 2_000)).Law("beard").Plateau95.Value.High
        );

    [Fact]
    public void Slowing_starts_at_the_midpoint_of_a_logistic_curve_and_where_its_band_meets_Gompertz()
    {
        LawComparison laws = LawComparison.Fit(Cohort.NoiseFree(Slowing, people: 1e6));
        LawFit beard = laws.Law("beard");
        SlowingOnset onset = SlowingOnset.Of(beard, laws);
        double below = onset.BandFallsBelowGompertz.Value;
        double Excess(double age) => beard.Band95(age).Value.High - laws.GompertzFit.Hazard(age);

        Assert.Equal(Cohort.FirstAge - (Math.Log(0.15) / 0.12), onset.Inflection.Value, 0.006);
        Assert.Equal(Cohort.FirstAge, onset.BandLeavesGompertz);
        Assert.True(below > 95 && Excess(below - 0.01) > 0 && Excess(below + 0.01) < 0);
        Assert.Equal(new SlowingOnset(null, null, null), SlowingOnset.Of(laws.GompertzFit, laws));
    }

    [Fact]
    public void Alpha_follows_its_series_at_a_low_hazard_and_is_undefined_on_a_flat_one()
    {
        Assert.Equal(
            0.5 + (0.07 / 24) - (0.05 / 12),
            OffCentring.Alpha(age => 0.05 * Math.Exp(0.07 * (age - 80.5)), 80).Value,
            1e-5
        );
        Assert.Null(OffCentring.Alpha(_ => 0.7, 110));
    }

    [Fact]
    public void An_off_centred_fit_recovers_the_law_behind_exact_yearly_rates()
    {
        static double Alive(double t) => 1e6 * Math.Exp(-0.2 / 0.09 * (Math.Exp(0.09 * t) - 1));
        AgeRate[] rates = Cohort.Table([
            .. Enumerable
                .Range(0, 22)
                .Select(t => (Alive(t) - Alive(t + 1), SimpsonRule.IntegrateComposite(Alive, t, t + 1, 200))),
        ]);
        double Slope(bool offCentred) =>
            LawStudy.Fit(rates, new() { OffCentred = offCentred, Simulations = null }).Models[0].Estimates[1].Value;

        Assert.Equal(0.09, Slope(offCentred: true), 1e-7);
        Assert.InRange(Slope(offCentred: false), 0.089, 0.0899);
    }

    [Fact]
    public void Power_matches_the_noncentral_chi_square_on_any_number_of_threads()
    {
        LawComparison laws = LawComparison.Fit(
            Cohort.NoiseFree(Formula.Hazard("log-quadratic", -1.6, 0.12, -0.005), people: 3_000)
        );
        double shift = Math.Sqrt(2 * (laws.Best.LogLikelihood - laws.GompertzFit.LogLikelihood));
        AicPower power = AicPower.Simulate(laws, new SimulationPlan { Threads = 1 });

        Assert.Equal(1, laws.Best.K - laws.GompertzFit.K);
        Assert.Equal(Normal.CDF(0, 1, shift - Math.Sqrt(2)), power.Power, 0.03);
        Assert.Equal(power.Wins, AicPower.Simulate(laws, new SimulationPlan { Threads = 4 }).Wins);
    }

    [Theory]
    [InlineData("kannisto", 100)]
    [InlineData("beard", 400)]
    [InlineData("beard", 3_000)]
    [InlineData("weibull", 400)]
    public void Warm_starts_choose_as_the_full_search_does(string model, int people)
    {
        AgeRate[] expected = Cohort.NoiseFree(Slowing, people);
        LawComparison laws = LawComparison.Fit(expected);
        LawFit rival = laws.Law(model);
        var random = new Random(1);
        for (int i = 0; i < 60; i++)
        {
            AgeRate[] sample = AicPower.Draw(expected, random);
            var fitter = new LawFitter(sample);

            Assert.Equal(
                fitter.Fit(rival.Law).Aic < fitter.Fit(laws.GompertzFit.Law).Aic,
                AicPower.Beats(rival, laws.GompertzFit, sample, default)
            );
        }
    }

    [Fact]
    public void Where_Gompertz_is_best_the_power_is_that_of_the_best_slowing_law()
    {
        LawStudy study = LawStudy.Fit(
            Cohort.NoiseFree(Formula.Hazard("gompertz", 0.2, 0.09), 5_000),
            new() { Simulations = new(50) }
        );

        Assert.Equal(("gompertz", "weibull"), (study.Best.Model, study.Power.Law.Model));
    }

    [Fact]
    public void No_rates_give_a_warning_and_nothing_else()
    {
        LawStudy study = LawStudy.Fit([], new() { MakehamAndPerks = true, OffCentred = true });

        Assert.True(study is { Models: [], Power: null, Smooth: null, Warnings: [{ Code: FitWarning.FewDeaths }] });
        Assert.Null(study.ToJson()["best"]);
    }
}
