using System.Text.RegularExpressions;
using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Domain.Places;
using Mortality.Domain.Populations;
using Mortality.Estimation.Observed;
using Mortality.Estimation.Tests.Observed;
using Mortality.Validation;
using Mortality.Validation.Tests;

namespace Mortality.Cohorts.Tests;

public class CohortStudyTests
{
    private static readonly Population Individuals = new()
    {
        Name = "test",
        MinAge = 100,
        ValidateFromAge = 110,
        DeathsFrom = new DateOnly(1990, 1, 1),
        DeathsTo = new DateOnly(2015, 12, 31),
    };

    private static readonly Population Mixed = Individuals with { IndividualFromAge = 102 };

    [Fact]
    public void Only_complete_and_extinct_cohorts_are_kept()
    {
        var steady =
            from born in Enumerable.Range(1885, 31)
            from age in Enumerable.Range(100, 7)
            where born + age + 1 is >= 1990 and <= 2015
            from person in Enumerable.Range(1, 64 >> (age - 100))
            select Dossiers.Of($"{born}-10-01", $"{born + age + 1}-03-01");

        var cohorts = Study(Individuals, steady).Cohorts.ToList();

        Assert.Equal(
            Enumerable.Range(1890, 19),
            cohorts.Where(cohort => cohort.Included).Select(cohort => cohort.BirthYear)
        );
        Assert.All(cohorts.Where(cohort => cohort.Included), cohort => Assert.Equal(127, cohort.Deaths));
        Assert.Equal(Exclusion.CohortIncomplete, cohorts.Single(cohort => cohort.BirthYear == 1889).Exclusion);
        Assert.Equal(Exclusion.CohortNotExtinct, cohorts.Single(cohort => cohort.BirthYear == 1909).Exclusion);
    }

    [Fact]
    public void A_known_survivor_keeps_a_cohort_open()
    {
        var study = Study(
            Individuals,
            [Dossiers.Of("1904-06-01", "2005-07-01"), Dossiers.Of("1904-06-01", "2016-02-01", "1904-06-01")]
        );

        Assert.All(study.Cases, placed => Assert.Equal(Exclusion.CohortNotExtinct, placed.Exclusion));
    }

    [Fact]
    public void A_corrected_person_moves_to_the_right_age_and_cohort()
    {
        var study = Study(Individuals, [Dossiers.Of("1890-06-01", "1995-07-01", "1893-06-01")]);

        Assert.Equal(1893, Assert.Single(study.Cohorts).BirthYear);
        Assert.Equal([0, 0, 1], Deaths(study));
    }

    [Theory]
    [InlineData(40)]
    [InlineData(4000)]
    public void Cohorts_absent_from_an_extract_are_not_cohorts_without_survivors(int people)
    {
        var extract = Quantiles
            .Lives(people, 100, level: 0.45, slope: 0.05, firstCohort: 1911, cohorts: 3)
            .Where(life => life.Death.Year <= 2015);

        var study = Study(Individuals, extract.Select(life => Dossiers.Of($"{life.Birth:O}", $"{life.Death:O}")));

        Assert.Equal([false, false, false], study.Cohorts.Select(cohort => cohort.Extinct));
    }

    [Fact]
    public void A_cohort_that_crosses_missing_years_is_left_out()
    {
        var listed = Quantiles
            .Lives(6000, 100, level: 0.5, slope: 0.1, firstCohort: 1860, cohorts: 60)
            .Where(life => life.Death.Year is (< 1985 or > 1990) and <= 2019);

        var study = Study(
            Individuals with
            {
                DeathsFrom = null,
                DeathsTo = null,
            },
            listed.Select(life => Dossiers.Of($"{life.Birth:O}", $"{life.Death:O}"))
        );

        int[] kept = [.. study.Cohorts.Where(cohort => cohort.Included).Select(cohort => cohort.BirthYear)];
        Assert.All([1865, 1875, 1891, 1905], year => Assert.Contains(year, kept));
        Assert.DoesNotContain(kept, year => year is > 1878 and < 1891);
    }

    [Fact]
    public void Each_death_comes_from_the_counts_or_from_a_record_and_never_from_both()
    {
        Dossier[] records =
        [
            Dossiers.Of("1890-06-01", "1990-07-01"),
            Dossiers.Of("1890-06-01", "1993-07-01"),
            Dossiers.Of("1889-06-01", "1991-07-01", "1890-06-01"),
            Dossiers.Of("1891-06-01", "1992-07-01", "1890-06-01"),
        ];

        var study = Study(Mixed, records, [.. Counts(1890, 1), .. Counts(1891, 1), Count(1890, 103, 1993, 50)]);

        // Two counts at each of 100 and 101 in each cohort. One record joins 101 from above, and one leaves 101 for
        // 102.
        Assert.Equal([4, 4, 1, 1], Deaths(study));
        Assert.Equal([Exclusion.HeldInCounts, null, null, null], study.Cases.Select(placed => placed.Exclusion));
        Assert.Equal([7, 3], study.Cohorts.Select(cohort => cohort.Deaths));
    }

    [Fact]
    public void A_year_missing_from_the_counts_makes_its_cohorts_incomplete() =>
        Assert.False(
            Assert
                .Single(
                    Study(
                        Mixed,
                        [Dossiers.Of("1890-06-01", "1993-07-01")],
                        [.. Counts(1890, 1).Where(count => count.DeathYear != 1991)]
                    ).Cohorts
                )
                .Complete
        );

    [Fact]
    public void Counts_without_the_records_of_their_survivors_are_incomplete()
    {
        Assert.False(Assert.Single(Study(Mixed, [], Counts(1890, 40)).Cohorts).Complete);
        Assert.Equal(
            [true, false],
            Study(Mixed, [Dossiers.Of("1890-06-01", "1993-07-01")], [.. Counts(1890, 40), .. Counts(1891, 40)])
                .Cohorts.Select(cohort => cohort.Complete)
        );
    }

    [Fact]
    public void Counts_that_reach_the_last_death_need_no_records()
    {
        var study = Study(
            Individuals with
            {
                IndividualFromAge = 125,
            },
            [],
            [.. Counts(1890, 5), .. Enumerable.Range(1993, 20).Select(year => Count(year - 100, 100, year, 0))]
        );

        Assert.Equal([10, 10], Deaths(study));
    }

    [Fact]
    public void Of_two_extracts_with_one_cell_the_later_stands()
    {
        var table = new CountTable([
            Count(1890, 100, 1990, 5) with
            {
                ExtractId = 1,
            },
            Count(1890, 100, 1990, 6) with
            {
                ExtractId = 2,
            },
        ]);

        Assert.Equal((6, 1), (Assert.Single(table.Cells).Deaths, table.RevisedCells));
    }

    [Theory]
    [InlineData(null, null, null, true)]
    [InlineData("Somewhere", null, null, true)]
    [InlineData(null, "IN1", null, true)]
    [InlineData(null, "OUT1", null, false)]
    [InlineData(null, "IN1", "Italie", false)]
    [InlineData("Turin (Italie)", null, null, false)]
    public void Only_a_place_known_to_be_outside_the_territory_excludes(
        string label,
        string code,
        string country,
        bool included
    )
    {
        var territory = new Territory
        {
            Name = "home",
            Names = new HashSet<string> { "HOME" },
            PartOf = new HashSet<string>(),
            OtherNames = new HashSet<string> { "ITALIE" },
            InsideCodes = new Regex("^IN"),
            OutsideCodes = new Regex("^OUT"),
        };
        var person = Dossiers.Of("1890-06-01", "1993-07-01", null, death =>
            death with
            {
                BirthPlace = new Place(label, code, country),
            }
        );

        Assert.Equal(included, Study(Individuals with { Territory = territory }, [person]).Cases[0].Included);
    }

    private static CohortStudy Study(
        Population population,
        IEnumerable<Dossier> dossiers,
        DeathCount[] counts = null
    ) =>
        new(
            population,
            [
                .. dossiers
                    .Select(new Validator(population, new ValidationOptions()).Validate)
                    .Select(person => new CaseOutline(person, population)),
            ],
            counts ?? []
        );

    private static IEnumerable<double> Deaths(CohortStudy study) =>
        Observations.Of(CohortLives.Of(study, Sex.Female), 100).Rates.Select(rate => rate.Deaths);

    private static DeathCount[] Counts(int born, double each) =>
        [
            .. from age in Enumerable.Range(100, 2)
            from upper in Enumerable.Range(0, 2)
            select Count(born, age, born + age + upper, each),
        ];

    private static DeathCount Count(int born, int age, int died, double deaths) =>
        new()
        {
            Sex = Sex.Female,
            Age = age,
            BirthYear = born,
            DeathYear = died,
            Deaths = deaths,
        };
}
