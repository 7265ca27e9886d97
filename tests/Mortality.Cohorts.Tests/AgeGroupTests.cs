using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Populations;
using Mortality.Estimation.Laws;
using Mortality.Estimation.Observed;
using Mortality.Estimation.Tests.Observed;
using Mortality.Validation;
using Mortality.Validation.Tests;

namespace Mortality.Cohorts.Tests;

public class AgeGroupTests
{
    // Three cohorts are twice the size of the others, so that equal shares would be wrong.
    private static readonly Lifespan[] Lives =
    [
        .. Quantiles.Lives(90_000, 90, level: 0.19, slope: 0.095, firstCohort: 1870, cohorts: 30),
        .. Quantiles.Lives(9_000, 90, level: 0.19, slope: 0.095, firstCohort: 1884, cohorts: 3),
    ];

    private static readonly Population Population = new()
    {
        Name = "test",
        ValidateFromAge = 130,
        Cohorts = new YearRange(1884, 1892),
    };

    [Theory]
    [InlineData("always", 99)]
    [InlineData("early years", 106)]
    [InlineData("late years", 103)]
    [InlineData("odd years", 106)]
    public void An_open_group_gives_survivors_in_the_years_in_which_it_is_open(string when, int ratesReach)
    {
        bool IsOpen(int year) =>
            when switch
            {
                "early years" => year < 1988,
                "late years" => year >= 1990,
                "odd years" => year % 2 == 1,
                _ => true,
            };

        CohortStudy study = new(
            Population,
            [],
            Counts(life => life.Age.Years >= 100 && IsOpen(life.Death.Year) ? Open(100, life) : Triangle(life))
        );

        LawComparison laws = AssertTrueCurve(study);
        Assert.InRange(laws.Rates[^1].Age, ratesReach, when == "always" ? 99 : 115);
        Assert.All(study.Cohorts.Where(cohort => cohort.Included), cohort =>
            Assert.Equal(Lives.Count(life => life.Birth.Year == cohort.BirthYear), cohort.Deaths, 0.004 * cohort.Deaths)
        );
    }

    [Fact]
    public void An_open_group_below_the_individual_ages_does_not_count_them_twice()
    {
        Population population = Population with
        {
            IndividualFromAge = 104,
            DeathsFrom = new DateOnly(1970, 1, 1),
            DeathsTo = new DateOnly(2030, 12, 31),
        };
        Validator validator = new(population, new ValidationOptions());
        CaseOutline[] cases =
        [
            .. Lives
                .Where(life => life.Age.Years >= 104)
                .Select(life => new CaseOutline(
                    validator.Validate(Dossiers.Of($"{life.Birth:O}", $"{life.Death:O}")),
                    population
                )),
        ];

        CohortStudy study = new(
            population,
            cases,
            Counts(life => life.Age.Years >= 100 ? Open(100, life) : Triangle(life))
        );

        Assert.Equal(
            Lives.Count(life => Population.Cohorts.Value.Contains(life.Birth.Year)),
            AssertTrueCurve(study).Deaths,
            40.0
        );
    }

    [Fact]
    public void Counts_by_age_and_cohort_need_no_year_of_death() =>
        AssertTrueCurve(new CohortStudy(Population, [], Counts(life => Triangle(life) with { DeathYear = null })));

    [Fact]
    public void Counts_by_year_and_age_group_are_shared_among_the_cohorts() =>
        AssertTrueCurve(
            new CohortStudy(
                Population,
                [],
                Counts(life => Triangle(life) with { Age = life.Age.Years / 5 * 5, AgeWidth = 5, BirthYear = null })
            ),
            tolerance: 0.004
        );

    [Fact]
    public void Counts_that_stop_on_many_deaths_release_nothing()
    {
        CohortStudy study = new(Population, [], [.. Counts(Triangle).Where(count => count.Age < 102)]);

        Assert.All(study.Cohorts, cohort => Assert.False(cohort.Complete));
    }

    private static DeathCount Triangle(Lifespan life) =>
        new()
        {
            Sex = Sex.Female,
            Age = life.Age.Years,
            BirthYear = life.Birth.Year,
            DeathYear = life.Death.Year,
            Deaths = 0,
        };

    private static DeathCount Open(int age, Lifespan life) =>
        Triangle(life) with
        {
            Age = age,
            IsOpenAge = true,
            BirthYear = null,
        };

    private static DeathCount[] Counts(Func<Lifespan, DeathCount> cellOf) =>
        [.. Lives.CountBy(cellOf).Select(cell => cell.Key with { Deaths = cell.Value })];

    private static LawComparison AssertTrueCurve(CohortStudy study, double tolerance = 0.001)
    {
        var laws = LawComparison.Fit(Observations.Of(CohortLives.Of(study, Sex.Female), 90));

        Assert.Equal(
            Population.Cohorts.Value.Each(),
            study.Cohorts.Where(cohort => cohort is { Included: true }).Select(cohort => cohort.BirthYear)
        );
        Assert.Equal(0.095, laws.GompertzFit.Estimates[1].Value, tolerance);
        Assert.Equal(0.19, laws.GompertzFit.Estimates[0].Value, 2 * tolerance);
        Assert.DoesNotContain(laws.Finding, new[] { Finding.Slowing, Finding.Steeper });
        return laws;
    }
}
