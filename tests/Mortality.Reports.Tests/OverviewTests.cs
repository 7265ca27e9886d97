using AngleSharp.Html.Dom;
using Mortality.Domain;
using Mortality.Estimation.Laws;
using Mortality.Reports.Overview;
using Mortality.Reports.Quality;
using static Mortality.Reports.Tests.Invented;

namespace Mortality.Reports.Tests;

public sealed class OverviewTests
{
    private static readonly LawStudy Steady = LawsOf(age => 0.3 * Math.Exp(0.1 * age));
    private static readonly LawStudy Slowing = LawsOf(age => 1 / (1 + (2 * Math.Exp(-0.2 * age))));

    [Fact]
    public void Validation_is_credited_only_with_a_slowing_that_it_removed()
    {
        ClaimedFit slowAsClaimed = new([], Finding.Slowing);
        SexFits steady = new(Sex.Female, Steady, null);

        Assert.StartsWith("Validation removed a slowing", new PlainFinding(steady, slowAsClaimed).OnValidation);
        Assert.EndsWith(
            "not yet proved.",
            new PlainFinding(steady with { WithOpenCases = Slowing.Comparison }, slowAsClaimed).OnValidation
        );
        Assert.Null(new PlainFinding(steady with { Study = Slowing }, slowAsClaimed).OnValidation);
        Assert.Null(new PlainFinding(steady, new ClaimedFit([], Finding.Undecided)).OnValidation);
    }

    [Fact]
    public async Task The_methods_tell_only_what_this_run_did()
    {
        IHtmlDocument page = await Reading.Page(
            Result(Halving().Append(Judged(Woman(111))), Island with { SecondReviewFromAge = 112 })
        );

        string methods = page.Words(".methods");
        Assert.All(
            [
                "complete from 1 January 1980 to 31 December 2020",
                "were not linked",
                "From 112, a reviewer's finding needed",
                "women born in 1890 (128 deaths)",
                "1 case whose age awaited proof was censored at 105",
            ],
            words => Assert.Contains(words, methods)
        );
        Assert.DoesNotMatch("Pareto|Belzile|proportional|random sample|territory", methods);
    }

    [Fact]
    public async Task The_French_report_has_its_own_words_numbers_and_dates_and_links_to_the_English()
    {
        IHtmlDocument page = await Reading.French(Result(Halving()));

        Assert.Equal("fr", page.DocumentElement.GetAttribute("lang"));
        Assert.Equal("report.html", page.QuerySelector(".languages [hreflang=en]").GetAttribute("href"));
        Assert.Contains("Complets du 1er janvier 1980 au 31 décembre 2020", page.Each("#p1-protocol dd"));
        Assert.StartsWith("100 | 64 | 76,80 | 0,833 |", page.Rows(".rates tbody tr")[0]);
        Assert.Equal(page.Each("#p1-top > section > h3"), page.Each("#contents li li"));
    }

    private static LawStudy LawsOf(Func<double, double> hazard) =>
        Laws([.. Enumerable.Range(0, 12).Select(t => new AgeRate(100 + t, 1e5 * hazard(t + 0.5), 1e5))]);
}
