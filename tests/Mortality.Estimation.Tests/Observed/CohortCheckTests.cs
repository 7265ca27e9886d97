using Mortality.Domain.Dates;
using Mortality.Domain.Lives;
using Mortality.Estimation.Hazards;
using Mortality.Estimation.Laws;
using Mortality.Estimation.Observed;

namespace Mortality.Estimation.Tests.Observed;

public class CohortCheckTests
{
    private static readonly Lifespan[] Lives = Quantiles.Lives(
        40_000,
        92,
        level: 0.22,
        slope: 0.09,
        firstCohort: 1880,
        cohorts: 20
    );

    [Theory]
    [InlineData("exact")]
    [InlineData("years")]
    [InlineData("age")]
    [InlineData("years and age")]
    public void A_register_that_opens_late_gives_late_entry(string kind)
    {
        var check = CohortCheck.Of(Listed(kind, year => year >= 1981), 92);

        AssertTrueSlope(check);
        Assert.Equal([FitWarning.LateEntry], check.Warnings.Select(warning => warning.Code));
    }

    [Theory]
    [InlineData("exact")]
    [InlineData("years")]
    [InlineData("years and age")]
    public void Cohorts_that_outlive_a_stated_end_are_truncated(string kind)
    {
        var check = CohortCheck.Of(
            Listed(kind, year => year is >= 1975 and <= 1996),
            92,
            new DateOnly(1975, 1, 1),
            new DateOnly(1996, 12, 31)
        );

        AssertTrueSlope(check);
        Assert.Empty(check.Warnings);
    }

    [Fact]
    public void Without_a_stated_end_they_are_kept_and_bar_a_finding()
    {
        ObservedLife[] listed = Listed("exact", year => year <= 1996);

        var check = CohortCheck.Of(listed, 92);
        LawStudy laws = LawStudy.FitLives(
            check.Lives,
            92,
            new LawOptions { Simulations = null, Warnings = check.Warnings }
        );

        Assert.Equal(listed.Length, laws.Rates.Sum(rate => rate.Deaths));
        Assert.Equal(FitWarning.CohortNotExtinct, Assert.Single(check.Warnings).Code);
        Assert.Equal(Finding.Undecided, laws.Finding);
    }

    [Fact]
    public void An_extract_of_a_few_living_cohorts_is_not_extinct() =>
        Assert.Contains(
            "1897-1899",
            Assert
                .Single(
                    CohortCheck
                        .Of(Listed("exact", year => year <= 1996).Where(life => life.BirthYear >= 1897), 92)
                        .Warnings
                )
                .Message
        );

    [Fact]
    public void Years_missing_from_the_middle_are_allowed_for_and_named()
    {
        var check = CohortCheck.Of(Listed("exact", year => year is < 1984 or > 1985), 92);

        AssertTrueSlope(check, tolerance: 0.003);
        Assert.Contains("1984-1985", check.Warnings.Single(warning => warning.Code == FitWarning.MissingYears).Message);
    }

    [Fact]
    public void A_mistyped_early_death_does_not_open_the_register()
    {
        ObservedLife stray = ObservedLife.FromDates(new DateOnly(1850, 3, 1), new DateOnly(1944, 5, 1));

        var check = CohortCheck.Of([.. Listed("exact", year => year >= 1981), stray], 92);

        AssertTrueSlope(check);
        Assert.Contains("1944", check.Warnings.Single(warning => warning.Code == FitWarning.OutsideWindow).Message);
    }

    [Fact]
    public void A_trickle_of_late_registrations_does_not_open_the_register()
    {
        IEnumerable<Lifespan> listed = Lives.Where(
            (life, i) => life.Death >= new DateOnly(1981, 10, 1) || i % 100 == 0
        );

        var check = CohortCheck.Of(listed.Select(life => Quantiles.As("exact", life)), 92);

        AssertTrueSlope(check);
        Assert.Contains(
            "opens on 1981-10-01",
            check.Warnings.Single(warning => warning.Code == FitWarning.LateEntry).Message
        );
    }

    [Fact]
    public void One_censored_row_does_not_make_a_list_a_follow_up()
    {
        ObservedLife[] listed =
        [
            .. Listed("exact", year => year <= 1996),
            DatedLives.Survivor(PartialDate.Of(1895, 5, 5), PartialDate.Of(1996, 2, 2), null),
        ];

        AssertTrueSlope(CohortCheck.Of(listed, 92, deathsTo: new DateOnly(1996, 12, 31)));
        Assert.Contains(CohortCheck.Of(listed, 92).Warnings, warning => warning.Code == FitWarning.CohortNotExtinct);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(1990)]
    public void A_follow_up_that_names_its_survivors_is_censored_at_a_stated_end(int? lastYear)
    {
        IEnumerable<ObservedLife> followed = Lives.Select(life =>
            life.Death.Year <= 1996
                ? Quantiles.As("exact", life)
                : DatedLives.Survivor(PartialDate.Of(life.Birth), PartialDate.Of(1996, 12, 31), null)
        );

        var check = CohortCheck.Of(followed, 92, deathsTo: lastYear is { } year ? new DateOnly(year, 12, 31) : null);

        AssertTrueSlope(check);
        Assert.Empty(check.Warnings);
    }

    [Fact]
    public void A_list_that_holds_every_death_seldom_seems_cut_off()
    {
        Random random = new(3);
        ObservedLife Draw()
        {
            DateOnly birth = new DateOnly(1880, 1, 1).AddDays(random.Next(3652));
            double years = Math.Log(1 + (0.1 * Numeric.Exponential(random) / 0.45)) / 0.1;
            return ObservedLife.FromDates(birth, birth.AddYears(100).AddDays((int)(365.25 * years)));
        }

        int warned = Enumerable
            .Range(0, 200)
            .Count(_ => CohortCheck.Of([.. Enumerable.Range(0, 1500).Select(_ => Draw())], 100).Warnings.Count > 0);

        Assert.InRange(warned, 0, 6);
    }

    private static ObservedLife[] Listed(string kind, Func<int, bool> isListed) =>
        [.. Lives.Where(life => isListed(life.Death.Year)).Select(life => Quantiles.As(kind, life))];

    private static void AssertTrueSlope(CohortCheck check, double tolerance = 0.0018)
    {
        var laws = LawComparison.Fit(Observations.Of(check.Lives, 92));
        Assert.Equal(0.09, laws.GompertzFit.Estimates[1].Value, tolerance);
        Assert.DoesNotContain(laws.Finding, new[] { Finding.Slowing, Finding.Steeper });

        HazardFit hazards = HazardFit.Plain(Sample.OfLives(check.Lives, 92).Pooled(), gompertz: true);
        Assert.Equal(0.09, hazards.Estimates[1].Value, tolerance);
    }
}
