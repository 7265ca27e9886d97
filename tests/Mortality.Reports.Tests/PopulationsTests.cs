using System.Text.RegularExpressions;
using AngleSharp.Html.Dom;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Places;
using Mortality.Linkage.Model;
using static Mortality.Reports.Tests.Invented;

namespace Mortality.Reports.Tests;

public sealed class PopulationsTests
{
    [Fact]
    public async Task Cohorts_with_the_same_outcome_share_a_row()
    {
        IHtmlDocument page = await Reading.Page(
            Result(Enumerable.Range(1700, 200).Select(born => Judged(Proved(100, born))))
        );

        Assert.Equal(
            [
                "Incomplete: reached 100 before the death records begin on 1980-01-01 | 1700–1879 | 180 | – | –",
                "Kept: complete and extinct | 1880–1899 | 20 | – | –",
            ],
            page.Rows("#p1-cohorts tbody tr")
        );
        Assert.Contains("is 100 for women.", page.Words("#p1-cohorts"));
    }

    [Fact]
    public async Task Partial_dates_and_unlocated_places_are_counted_among_those_included()
    {
        Territory territory = new()
        {
            Name = "The Island",
            Names = new HashSet<string>(),
            PartOf = new HashSet<string>(),
            OtherNames = new HashSet<string>(),
            InsideCodes = new Regex("^1"),
            OutsideCodes = new Regex("^2"),
        };
        DeathRecord native = Proved(102) with { BirthPlace = new Place(Code: "1"), DeathPlace = new Place(Code: "1") };
        DeathRecord[] deaths =
        [
            native,
            native with
            {
                BirthDate = PartialDate.Of(1890),
            },
            native with
            {
                DeathPlace = default,
            },
            Proved(102),
            Proved(102) with
            {
                BirthPlace = new Place(Code: "2"),
                BirthDate = PartialDate.Of(1890),
            },
        ];

        IHtmlDocument page = await Reading.Page(
            Result(deaths.Select(death => Judged(death)), Island with { Territory = territory })
        );

        Assert.Matches("hold 4 people .*1 has a partial date .*2 have a place", page.Words("#p1-imprecise"));
    }

    [Fact]
    public async Task The_protocol_gives_the_ages_and_the_window()
    {
        IHtmlDocument page = await Reading.Page(
            Result(Halving(), Island with { MinAge = 90, IndividualFromAge = 100, DeathsTo = null })
        );

        string[] protocol = page.Each("#p1-protocol dd");
        Assert.Contains("Counts at 90–99, individual records from 100", protocol);
        Assert.Contains("Assumed complete from 1 January 1980 to 31 May 1998", protocol);
    }

    [Theory]
    [InlineData(true, "The model converged in 12 iterations")]
    [InlineData(false, "The model did not converge in 12 iterations")]
    public async Task The_protocol_says_whether_linkage_converged(bool converged, string expected)
    {
        IHtmlDocument page = await Reading.Page(
            Result([]) with
            {
                LinkageModel = new LinkageModel(ErrorRates.Prior, null, new Training(5, 9, 5, 12, converged)),
            }
        );

        Assert.Contains(expected, page.Words("#p1-protocol"));
    }
}
