using AngleSharp.Html.Dom;
using Mortality.Domain.Dates;
using Mortality.Validation;
using static Mortality.Reports.Tests.Invented;

namespace Mortality.Reports.Tests;

public sealed class QualityTests
{
    [Fact]
    public async Task An_indicator_comes_with_its_counts_and_a_reading()
    {
        IHtmlDocument page = await Reading.Page(Result(Halving()));

        Assert.Contains(
            "Deaths at 105+ / 100+ | 3.1% | 4 of 128 deaths | – | As if 50% died each year from 100 to 105. "
                + "Overstated ages raise the ratio.",
            page.Rows(".indicators tr")
        );
        Assert.Contains("Born on the 1st of a month", page.Each(".indicators .caution th"));
    }

    [Theory]
    [InlineData(
        60,
        "#p1-findings .gaps li",
        @"^1995: the death records hold 0 deaths instead of about 60\. Those born in .*1895 are counted"
    )]
    [InlineData(120, "#p1-quality", @"The death records lack 1995\. Any cohort that crosses those years is left out")]
    public async Task A_missing_year_is_reported_and_between_full_ones_leaves_its_cohorts_out(
        int deathsPerYear,
        string place,
        string words
    )
    {
        Case[] cases =
        [
            .. from year in Enumerable.Range(1980, 41).Except([1995])
            from i in Enumerable.Range(0, deathsPerYear)
            select Judged(
                Proved(100) with
                {
                    BirthDate = PartialDate.Of(year - 101, 6, 9),
                    DeathDate = PartialDate.Of(year, (i % 12) + 1, 20),
                }
            ),
        ];

        IHtmlDocument page = await Reading.Page(Result(cases));

        Assert.Matches(words, page.Words(place));
    }

    [Fact]
    public async Task Before_validation_counts_the_corrected_and_the_open_at_their_claims()
    {
        Case corrected = Judged(Woman(115));
        PartialDate born = PartialDate.Of(corrected.BirthDate.Earliest.AddYears(11));
        corrected = corrected with
        {
            Verdict = Verdict.Corrected,
            BirthDate = born,
            Lifespan = Lifespan.Of(born, corrected.Dossier.Claim.DeathDate),
        };

        IHtmlDocument page = await Reading.Page(Result([.. Halving(), corrected, Judged(Woman(111))]));

        Assert.Equal(["130", "130", "129"], page.Each(".stages tbody td:nth-child(2)"));
        Assert.Equal(["115", "111", "108"], page.Each(".stages tbody td:last-child"));
        Assert.Single(page.QuerySelectorAll("#p1-validation-F svg"));
    }

    [Fact]
    public async Task Grades_and_sample_checks_are_counted()
    {
        Assessment drawn = new() { IsSampled = true, Grade = Grade.C };
        Case[] cases =
        [
            Judged(Proved(101)) with
            {
                Assessment = drawn with { HasProof = true },
            },
            Judged(Woman(101)) with
            {
                Assessment = drawn with { Grade = Grade.D },
            },
        ];

        IHtmlDocument page = await Reading.Page(Result(cases, Island with { Sample = Island.Sample.Add(101, 1) }));

        Assert.Equal(["0", "0", "1", "1"], page.Each(".grades tbody td:nth-child(3)"));
        Assert.StartsWith(
            "101 | 2 | 2 | 1 | 50.0% | 0 | 0.0% | 0.0% to ",
            Assert.Single(page.Rows(".sample tbody tr"))
        );
    }

    [Fact]
    public async Task Priority_comes_before_age_in_the_review_list()
    {
        IHtmlDocument page = await Reading.Page(
            Result([
                Judged(Woman(112), "older") with
                {
                    Assessment = new() { Priority = 1 },
                },
                Judged(Woman(106), "urgent") with
                {
                    Assessment = new() { Priority = 2 },
                },
            ])
        );

        Assert.Equal(["urgent", "older"], page.Each("#p1-review tbody th"));
        Assert.Contains("mortality serve", page.Words("#p1-review p"));
    }
}
