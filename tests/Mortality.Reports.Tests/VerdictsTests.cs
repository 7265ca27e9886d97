using AngleSharp.Html.Dom;
using Mortality.Linkage;
using static Mortality.Reports.Tests.Invented;

namespace Mortality.Reports.Tests;

public sealed class VerdictsTests
{
    [Fact]
    public async Task Verdicts_are_counted_by_claimed_age_with_single_years_at_the_top()
    {
        IHtmlDocument page = await Reading.Page(
            Result([
                Judged(Woman(97)),
                Judged(Proved(100)),
                Judged(Woman(104), bornInRegister: 1891),
                Judged(Woman(105)),
                Judged(Woman(106), bornInRegister: 1893),
                Judged(Woman(125)),
                Judged(Woman(129)),
                Judged(Woman(-3)),
            ])
        );

        Assert.Equal(
            [
                "Age | Cases | Confirmed | Corrected | Unchecked | Pending | Unverified | Refuted | Shares",
                "95–99 | 1 | 0 | 0 | 1 | 0 | 0 | 0",
                "100–104 | 2 | 1 | 1 | 0 | 0 | 0 | 0",
                "105 | 1 | 0 | 0 | 0 | 0 | 1 | 0",
                "106 | 1 | 0 | 0 | 0 | 1 | 0 | 0",
                "123+ | 2 | 0 | 0 | 0 | 0 | 2 | 0",
                "Impossible | 1 | 0 | 0 | 0 | 0 | 0 | 1",
                "All | 8 | 1 | 1 | 1 | 1 | 3 | 1",
            ],
            page.Rows(".verdicts tr")
        );
    }

    [Fact]
    public async Task No_age_group_straddles_the_age_that_needs_a_document()
    {
        IHtmlDocument page = await Reading.Page(
            Result([Judged(Proved(101)), Judged(Proved(102))], Island with { ValidateFromAge = 102 })
        );

        Assert.Equal(["100–101", "102–104"], page.Each(".verdicts tbody th"));
    }

    [Fact]
    public async Task Cases_to_settle_come_with_what_was_noticed()
    {
        IHtmlDocument page = await Reading.Page(
            Result([
                Judged(Woman(101), "doubt", bornInRegister: 1890, LinkStatus.Review),
                Judged(Woman(107), "lost"),
                Judged(Woman(112), "decade", bornInRegister: 1900),
                Judged(Proved(113), "settled"),
            ])
        );

        Assert.Equal(
            [
                "decade | F | 112 | 102 | pending | age overstated | in part",
                "lost | F | 107 | – | unverified | no birth record found | in part",
                "doubt | F | 101 | (101) | pending | birth record uncertain | yes, as claimed",
            ],
            page.Rows("#p1-review tbody tr")
        );
    }

    [Fact]
    public async Task A_long_queue_is_cut_and_points_to_the_file()
    {
        IHtmlDocument page = await Reading.Page(
            Result(Enumerable.Range(0, 1200).Select(i => Judged(Woman(105), $"c{i}")))
        );

        Assert.Equal(20, page.Rows("#p1-review tbody tr").Length);
        Assert.Matches(
            "^1,200 cases .* 20 that matter most to the estimate; all are in island/review.csv",
            page.Words("#p1-review p")
        );
    }
}
