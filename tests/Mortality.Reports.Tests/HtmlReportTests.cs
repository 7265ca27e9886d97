using AngleSharp.Html.Dom;
using Mortality.Domain;
using Mortality.Validation;
using static Mortality.Reports.Tests.Invented;

namespace Mortality.Reports.Tests;

public sealed class HtmlReportTests
{
    private static IEnumerable<Case> WithOpenCase => Halving().Append(Judged(Woman(111), bornInRegister: 1900));

    [Fact]
    public async Task The_page_needs_no_script_and_no_other_file()
    {
        IHtmlDocument page = await Reading.Page(Result(WithOpenCase));

        Assert.Empty(
            page.QuerySelectorAll("script, link, [src], [href]:not([href^='#'], [href^='data:'][download], [hreflang])")
        );
        Assert.DoesNotMatch(@"url\(|@import", page.Words("style"));
        Assert.StartsWith(
            "default-src 'none';",
            page.QuerySelector("meta[http-equiv=Content-Security-Policy]").GetAttribute("content")
        );
    }

    [Fact]
    public async Task Ids_are_unique_and_every_link_finds_its_target()
    {
        IHtmlDocument page = await Reading.Page(Result(WithOpenCase), Result(Halving()), Result([]));

        Assert.Distinct(page.QuerySelectorAll("[id]").Select(element => element.Id));
        Assert.All(page.QuerySelectorAll("[href^='#']"), link =>
            Assert.NotNull(page.GetElementById(link.GetAttribute("href")[1..]))
        );
    }

    [Fact]
    public async Task The_order_of_the_cases_does_not_change_a_byte()
    {
        Case[] cases = [.. Halving(), Judged(Woman(111), "a"), Judged(Woman(111), "b")];

        Assert.Equal(
            await HtmlReport.RenderAsync(await Release(Result(cases))),
            await HtmlReport.RenderAsync(await Release(Result(Enumerable.Reverse(cases))))
        );
    }

    [Fact]
    public async Task Nobody_is_named()
    {
        RowNote[] slipped =
        [
            new(2, true, "death_date 'd'Quillardet' is not a date"),
            new(3, true, "sex '290039912345668' is unknown"),
        ];

        IHtmlDocument page = await Reading.Page(
            Result(WithOpenCase) with
            {
                Files = [Invented.File with { Rejected = 2, Problems = slipped }],
            }
        );

        Assert.DoesNotMatch("Quillardet|Zéphyrine|290039912345668", page.DocumentElement.OuterHtml);
        Assert.Equal(["death_date '…' is not a date", "sex '…' is unknown"], page.Each(".rejected td:last-child"));
    }

    [Fact]
    public async Task Markup_from_the_user_stays_text()
    {
        const string Text = "\"><b>é & co";
        PopulationResult result = Result(WithOpenCase, Island with { Name = Text, Note = Text }) with
        {
            Notices = [Text],
            Files =
            [
                Invented.File with
                {
                    Path = Text,
                    Copies = [Text],
                    IgnoredColumns = [Text],
                    Rejected = 1,
                    Problems = [new(2, true, Text)],
                },
            ],
        };

        IHtmlDocument page = await Reading.Page(
            (await Release(result)) with
            {
                Name = Text,
                Refused = [new(Text, Text)],
                Notices = [Text],
            }
        );

        Assert.Empty(page.QuerySelectorAll("b"));
        Assert.All(
            [".name", ".note", ".notices li", ".refused code", ".account code", ".rejected td:last-child"],
            place => Assert.Equal(Text, page.Words(place))
        );
        Assert.Contains(Text, page.QuerySelector("svg").GetAttribute("aria-label"));
    }

    [Fact]
    public async Task The_top_gives_the_conclusion_and_the_headline_numbers()
    {
        PopulationResult result = Result(Halving());

        IHtmlDocument page = await Reading.Page(result);

        Assert.Equal(
            "The data cannot tell whether the rise in mortality slows with age. "
                + "128 deaths at 100 and over; cohorts born 1890.",
            page.Words("#findings .conclusions dd")
        );
        Assert.Equal(result.Fits[0].Laws.Conclusion, page.Words("#p1-women p"));
        Assert.Equal(
            [
                "Cohorts born | 1890",
                "Women, deaths at 100+ | 128",
                "Men, deaths at 100+ | 0",
                "Deaths at 105+ | 4",
                "Deaths at 110+ | 0",
                "Highest age | 108",
            ],
            page.Rows(".headline div")
        );
        Assert.Empty(page.QuerySelectorAll(".provisional, .open-cases"));
    }

    [Fact]
    public async Task The_headline_parts_the_sexes_when_their_cohorts_differ()
    {
        IHtmlDocument page = await Reading.Page(
            Result(Halving().Append(Judged(Proved(101, born: 1895) with { Sex = Sex.Male })))
        );

        Assert.Matches(@"^1890 \(women\)\s*1895 \(men\)$", page.Words(".headline dd"));
    }

    [Fact]
    public async Task An_open_case_makes_its_population_provisional_and_shows_each_treatment()
    {
        IHtmlDocument page = await Reading.Page(Result(WithOpenCase), Result(Halving()));

        Assert.Equal(["island Provisional", "island"], page.Each("#findings h3"));
        Assert.StartsWith(
            "1 open case waits for a reviewer or a document. 1 counts only in part",
            page.Words("#p1-findings .waiting")
        );
        Assert.Collection(
            page.Rows(".open-cases tbody tr"),
            row => Assert.StartsWith("Censored | undecided | 129 | 108 |", row),
            row => Assert.StartsWith("Left out | undecided | 128 | 108 |", row),
            row => Assert.StartsWith("As claimed | undecided | 129 | 111 |", row)
        );
    }

    [Fact]
    public async Task A_release_without_populations_says_so_and_lists_what_was_refused()
    {
        IHtmlDocument page = await Reading.Page(
            (await Release()) with
            {
                Refused = [new("island/deaths/scan.pdf", "not text")],
            }
        );

        Assert.Contains("no population", page.Words("#findings"));
        Assert.Equal(["island/deaths/scan.pdf: not text"], page.Each(".refused li"));
    }

    [Fact]
    public async Task An_empty_population_has_sentences_instead_of_empty_tables()
    {
        IHtmlDocument page = await Reading.Page(Result([]));

        Assert.Contains("No law was fitted", page.Words("#p1-findings"));
        Assert.Empty(page.QuerySelectorAll("table, svg"));
    }

    [Fact]
    public async Task A_sex_without_deaths_has_no_chart()
    {
        IHtmlDocument page = await Reading.Page(Result([Judged(Proved(101) with { Sex = Sex.Male })]));

        Assert.Contains("no deaths of women", page.Words("#p1-women"));
        Assert.Equal("p1-men", Assert.Single(page.QuerySelectorAll(".chapter svg")).Closest("section").Id);
    }
}
