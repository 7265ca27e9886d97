using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Populations;
using Mortality.Estimation.Observed;
using Mortality.Validation;
using Mortality.Validation.Tests;

namespace Mortality.Cohorts.Tests;

public class OpenCaseTests
{
    private static readonly Population Population = new()
    {
        Name = "test",
        MinAge = 100,
        ValidateFromAge = 103,
        DeathsFrom = new DateOnly(1980, 1, 1),
        DeathsTo = new DateOnly(2030, 12, 31),
    };

    [Theory]
    [InlineData("1890-06-01", "1997-07-01", null, "1890-06-01", "1993-06-01", "")] // No document.
    [InlineData("1890-06-01", "1997-07-01", "1892-06-01", "1890-06-01", "1993-06-01", "")] // Both ages need proof.
    [InlineData("1890-06-01", "1997-07-01", "1896-06-01", "1896-06-01", "", "1997-07-01")] // The document gives 101.
    [InlineData("1896-06-01", "1997-07-01", "1890-06-01", "1890-06-01", "1993-06-01", "")] // The claim is the lower age.
    [InlineData("1899-06-01", "1997-07-01", "1890-06-01", "1890-06-01", "1993-06-01", "")] // The claim is below the first age.
    [InlineData("1888-02-29", "1997-07-01", null, "1888-02-29", "1991-03-01", "")]
    [InlineData("1890", "1997", null, "1890", "1993", "")]
    [InlineData("1890-10-01", "1997", null, "1890-10-01", "1994", "")] // The middle of 1993 is still at age 102.
    public void An_open_case_is_censored_where_proof_is_needed_unless_its_document_ends_it_sooner(
        string claimed,
        string died,
        string documented,
        string birth,
        string lastSeen,
        string death
    )
    {
        OpenCase open = Assert.Single(Study(Population, Dossiers.Of(claimed, died, documented)).Open);

        Assert.Equal(
            (birth, lastSeen, death),
            (open.BirthDate.ToString(), open.LastSeen.ToString(), open.DeathDate.ToString())
        );
    }

    [Fact]
    public void The_three_treatments_give_three_exposures()
    {
        CohortStudy study = Study(
            Population,
            Dossiers.Of("1890-06-01", "1991-06-01"),
            Dossiers.Of("1890-06-01", "1996-06-01")
        );
        (double, double) Totals(OpenCases treatment) =>
            Observations.Of(CohortLives.Of(study, Sex.Female, treatment), 100) is var data
                ? (data.Deaths, data.Rates.Sum(rate => rate.Exposure))
                : default;

        Assert.True(study.IsProvisional);
        Assert.Equal(
            [(1, 4), (1, 1), (2, 7)],
            new[] { OpenCases.Censored, OpenCases.LeftOut, OpenCases.AsClaimed }.Select(Totals)
        );
    }

    [Fact]
    public void Under_counts_that_need_no_proof_it_is_censored_where_they_end()
    {
        OpenCase open = Assert.Single(
            Study(Population with { IndividualFromAge = 105 }, Dossiers.Of("1890-06-01", "1997-07-01")).Open
        );

        Assert.Equal(105, open.Life.End.Lowest);
    }

    [Fact]
    public void With_an_age_and_no_birth_date_it_is_censored_at_that_very_age()
    {
        Dossier person = Dossiers.Of("", "1997-07-01", null, death => death with { StatedAge = new StatedAge(107) });

        Assert.Equal(
            [1, 1, 1],
            Observations
                .Of(CohortLives.Of(Study(Population, person), Sex.Female), 100)
                .Rates.Select(rate => rate.Exposure)
        );
    }

    private static CohortStudy Study(Population population, params Dossier[] dossiers) =>
        new(
            population,
            [
                .. dossiers
                    .Select(new Validator(population, new ValidationOptions()).Validate)
                    .Select(person => new CaseOutline(person, population)),
            ],
            []
        );
}
