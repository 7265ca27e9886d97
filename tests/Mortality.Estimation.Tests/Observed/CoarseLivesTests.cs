using Mortality.Domain.Dates;
using Mortality.Domain.Lives;
using Mortality.Estimation.Hazards;
using Mortality.Estimation.Laws;
using Mortality.Estimation.Laws.Families;
using Mortality.Estimation.Observed;
using Mortality.Estimation.Tails;
using static Mortality.Estimation.Tests.Numeric;

namespace Mortality.Estimation.Tests.Observed;

public class CoarseLivesTests
{
    private static readonly Lifespan[] Gompertz = Quantiles.Lives(20_000, 94, level: 0.25, slope: 0.08);
    private static readonly Lifespan[] Plateau = Quantiles.Lives(12_000, 104, level: 0.55, slope: 0, cohorts: 20);
    private static readonly LawOptions Quick = new() { Simulations = null };

    public static TheoryData<string> Kinds => Quantiles.Kinds();

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_laws_and_the_hazards_find_the_true_curve(string kind)
    {
        ObservedLife[] lives = [.. Gompertz.Select(life => Quantiles.As(kind, life))];

        LawStudy laws = LawStudy.FitLives(lives, 95, Quick);
        HazardComparison hazards = HazardComparison.FitLives(lives, 95);

        double truth = 0.25 * Math.Exp(0.08 * 6);
        Assert.Equal(0.08, laws.Models[0].Estimates[1].Value, 0.0012);
        Assert.Equal(truth, laws.Models[0].Hazard(100), 0.003);
        Assert.Equal(truth, laws.Smooth.Hazard(100), 0.003);
        Assert.DoesNotContain(laws.Finding, new[] { Finding.Slowing, Finding.Steeper });
        Assert.DoesNotContain(laws.Warnings, warning =>
            warning.Code is FitWarning.PoorFit or FitWarning.IncompleteFirstAge
        );
        Assert.Equal(truth, hazards.Curves[0].Gompertz.Hazard(100), 0.003);
        Assert.Equal(0.08, hazards.Curves[0].Gompertz.Estimates[1].Value, 0.0012);
        Assert.Equal(
            Math.Exp(-truth / 0.08 * (Math.Exp(0.08 * 3) - 1)),
            hazards.Curves[0].At(103).Survival / hazards.Curves[0].At(100).Survival,
            0.012
        );
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_tail_finds_a_plateau_through_a_window(string kind)
    {
        TruncationWindow window = new(new DateOnly(1992, 1, 1), new DateOnly(2003, 12, 31));

        TailStudy tail = TailStudy.OfLives(Plateau.Select(life => Quantiles.As(kind, life)), 105, window);

        Assert.Equal(0.55, tail.Comparison.Models[0].Hazard(106), 0.011);
        Assert.All(tail.Comparison.Tests, test => Assert.InRange(test.PValue, 0.2, 1));
        Assert.InRange(tail.FitTests[0].PValue.Value, 0.5, 1);
    }

    [Theory]
    [InlineData("years", "exact")]
    [InlineData("exact", "years")]
    [InlineData("death year", "age")]
    public void A_register_whose_precision_changes_with_the_years_gives_the_true_curve(string before, string after)
    {
        ObservedLife[] lives =
        [
            .. Gompertz.Select(life => Quantiles.As(life.Death.Year < 1981 ? before : after, life)),
        ];

        LawStudy laws = LawStudy.FitLives(lives, 95, Quick);

        Assert.Equal(0.08, laws.Models[0].Estimates[1].Value, 0.002);
        Assert.Equal(0.08, TailComparison.FitLives(lives, 95).Models[1].Estimates[1].Value, 0.002);
        Assert.DoesNotContain(laws.Warnings, warning => warning.Code == FitWarning.PoorFit);
    }

    [Fact]
    public void A_few_births_known_only_to_two_centuries_do_no_harm()
    {
        IEnumerable<ObservedLife> vague = Enumerable
            .Range(1995, 10)
            .Select(year =>
                ObservedLife.FromDateRanges(
                    new DateOnly(1700, 1, 1),
                    new DateOnly(1900, 12, 31),
                    new DateOnly(year, 6, 1),
                    new DateOnly(year, 6, 1)
                )
            );

        LawStudy laws = LawStudy.FitLives(
            [.. Gompertz.Select(life => Quantiles.As("exact", life)), .. vague],
            95,
            Quick
        );

        Assert.Equal(0.08, laws.Models[0].Estimates[1].Value, 0.002);
    }

    [Fact]
    public void Two_bare_years_have_the_chance_of_their_days()
    {
        // Every birthday of 1890, and every day of 1993, under a hazard of 0.6 from 100. Deaths from 1991 on are surely
        // past 100.
        double Alive(DateOnly born, int year) =>
            Math.Exp(-0.6 * (Age.Between(born, new DateOnly(year, 1, 1)).Exact - 100));
        DateOnly[] birthdays = [.. Enumerable.Range(0, 365).Select(new DateOnly(1890, 1, 1).AddDays)];
        double chance =
            birthdays.Sum(born => Alive(born, 1993) - Alive(born, 1994)) / birthdays.Sum(born => Alive(born, 1991));

        var data = Observations.Of([DatedLives.Death(PartialDate.Of(1890), PartialDate.Of(1993), null)], 100);

        Assert.Equal(Math.Log(chance), data.LikelihoodOf(new Gompertz(100)).Value([Math.Log(0.6), 0]), 1e-4);
    }

    [Fact]
    public void Whole_ages_under_a_constant_hazard_are_geometric()
    {
        int[] deaths = [40, 23, 9, 5, 2, 1];
        ObservedLife[] lives =
        [
            .. deaths.Select((count, i) => ObservedLife.DiedBetween(105 + i, 106 + i) with { Count = count }),
        ];
        double survived = deaths.Select((count, i) => count * i).Sum();

        double expected = -Math.Log(survived / (survived + deaths.Sum()));
        Assert.Equal(expected, TailComparison.FitLives(lives, 105).Models[0].Hazard(105), 1e-7);
        Assert.Equal(expected, HazardComparison.FitLives(lives, 105).Models[0].Hazard(105), 1e-7);
    }

    [Fact]
    public void The_derivatives_of_every_kind_of_term_match_central_differences()
    {
        ObservedLife[] lives =
        [
            .. Gompertz
                .Where((_, i) => i % 2500 == 400)
                .Zip(Quantiles.Kinds(), (life, kind) =>
                    Quantiles.As(kind.Data, life).ListedBetween(null, new DateOnly(1999, 6, 1))
                ),
            ObservedLife.DiedBetween(95, 100),
            ObservedLife.AliveAt(97.5) with
            {
                TruncationAge = 103,
            },
        ];
        var groups = Observations.Of(
            [new GroupRate(94, 1, 3, 9), new GroupRate(95, 5, 6, 14), new GroupRate(100, 3, 2, 3)],
            94
        );
        Sample sample = Sample.OfLives(lives, 94);

        AssertDerivatives(Observations.Of(lives, 94).LikelihoodOf(new Beard(94)), [-1.3, 0.1, -2]);
        AssertDerivatives(groups.LikelihoodOf(new Kannisto(94)), [-1.1, 0.1]);
        AssertDerivatives(
            new HazardLikelihood(sample, gompertz: true, Covariate.Of(sample, 1885, "")[1..]),
            [-1.3, 0.1]
        );
        AssertDerivatives(
            new TruncatedLikelihood(TailModel.Pareto, TailSample.Of(lives, 94, new TruncationWindow())),
            [-1.3, -0.02]
        );
    }

    [Theory]
    [InlineData(3)]
    [InlineData(10)]
    public void Rates_in_groups_give_the_slope_of_the_lives_behind_them(int width)
    {
        double[] ages = [.. Quantiles.Lives(50_000, 70, level: 0.02, slope: 0.12).Select(life => life.Age.Exact)];
        GroupRate[] groups =
        [
            .. ages.CountBy(age => 70 + (width * (((int)age - 70) / width)))
                .Select(group => new GroupRate(
                    group.Key,
                    width,
                    group.Value,
                    ages.Sum(age => Math.Clamp(age - group.Key, 0, width))
                )),
        ];

        var laws = LawComparison.Fit(Observations.Of(groups, 70));

        Assert.Equal(0.12, laws.GompertzFit.Estimates[1].Value, 0.0005);
        Assert.Equal(Finding.Gompertz, laws.Finding);
        Assert.InRange(laws.GompertzFit.DegreesOfFreedom, 1, groups.Length - 2);
    }

    [Fact]
    public void A_first_age_inside_a_group_moves_its_cohort_to_the_end_of_that_group()
    {
        ObservedLife[] lives =
        [
            ObservedLife.DiedBetween(90, 95) with
            {
                Count = 9,
            },
            ObservedLife.DiedAt(95.5),
            ObservedLife.DiedAt(96.25),
        ];

        Assert.Equal([0, 0, 0, 1.5, 0.25], Observations.Of(lives, 92).Rates.Select(rate => rate.Exposure));
    }

    [Fact]
    public void Coarse_data_give_wider_intervals_than_their_table_of_rates_would()
    {
        ObservedLife[] lives =
        [
            .. Gompertz.Select(life =>
                ObservedLife.DiedBetween(94 + (5 * ((life.Age.Years - 94) / 5)), 99 + (5 * ((life.Age.Years - 94) / 5)))
            ),
        ];

        LawStudy study = LawStudy.FitLives(lives, 94, Quick);

        Assert.True(
            study.Models[0].Estimates[1].StandardError
                > 1.3 * LawStudy.Fit(study.Rates, Quick).Models[0].Estimates[1].StandardError
        );
    }

    [Fact]
    public void Censoring_in_the_tail_gives_deaths_over_exposure_and_the_product_limit()
    {
        ObservedLife[] lives =
        [
            .. Plateau
                .Where((_, i) => i % 40 == 0)
                .Select(
                    (life, i) =>
                        i % 3 == 0 && life.Age.Exact > 106.5
                            ? ObservedLife.AliveAt(106.5)
                            : ObservedLife.DiedAt(life.Age.Exact)
                ),
        ];

        TailStudy tail = TailStudy.OfLives(lives, 104);
        KaplanMeier productLimit = HazardComparison.FitLives(lives, 104).Curves[0];

        Assert.Equal(
            lives.Count(life => life.Died) / lives.Sum(life => life.End.Lowest - 104),
            tail.Comparison.Models[0].Hazard(104),
            1e-7
        );
        Assert.All([105.0, 107, 109], age =>
            Assert.Equal(productLimit.At(age).Survival, tail.Nonparametric.Survival(age), 1e-6)
        );
    }

    [Fact]
    public void A_censored_life_in_a_window_is_one_that_ended_before_its_last_day()
    {
        ObservedLife life = DatedLives.Survivor(PartialDate.Of(1890, 1, 1), PartialDate.Of(2000, 1, 1), null);
        var sample = TailSample.Of(
            [life],
            105,
            new TruncationWindow(new DateOnly(1996, 1, 1), new DateOnly(2002, 12, 31))
        );

        double expected = (Math.Exp(-2.5) - Math.Exp(-4)) / (Math.Exp(-0.5) - Math.Exp(-4));
        Assert.Equal(
            Math.Log(expected),
            new TruncatedLikelihood(TailModel.Exponential, sample).Value([Math.Log(0.5)]),
            1e-12
        );
    }

    [Fact]
    public void An_impossible_life_is_refused()
    {
        ObservedLife[] impossible =
        [
            ObservedLife.DiedAt(double.NaN),
            ObservedLife.DiedBetween(101, 100),
            ObservedLife.AliveAt(-1),
            ObservedLife.DiedAt(100) with
            {
                Count = -1,
            },
            null,
        ];

        Assert.All(impossible, life => Assert.Throws<ArgumentException>(() => LawStudy.FitLives([life], 90)));
    }
}
