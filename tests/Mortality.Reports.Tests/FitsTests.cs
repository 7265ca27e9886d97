using System.Globalization;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Reports.Charts;
using static Mortality.Reports.Tests.Invented;

namespace Mortality.Reports.Tests;

public sealed class FitsTests
{
    [Fact]
    public async Task Exact_Gompertz_deaths_give_back_their_parameters_and_a_gap_of_two_for_one_more()
    {
        AgeRate[] rates =
        [
            .. Enumerable.Range(0, 12).Select(t => new AgeRate(100 + t, 1e6 * 0.3 * Math.Exp(0.1 * (t + 0.5)), 1e6)),
        ];

        IHtmlDocument page = await Page(rates);

        string[] rows = page.Rows(".aic tbody tr");
        Assert.Matches(
            @"^Gompertz \| .* \| 0\.0 \| strong \| a = 0\.3000 \(0\.000\d\d\) \| b = 0\.1000 \(0\.000\d+\)$",
            rows[0]
        );
        Assert.Contains("| 2.0 |", rows.Single(row => row.StartsWith("Log-quadratic", StringComparison.Ordinal)));
        Assert.Contains("| none |", rows.Single(row => row.StartsWith("Kannisto", StringComparison.Ordinal)));
    }

    [Fact]
    public async Task The_folded_table_gives_deaths_exposure_and_rate()
    {
        IHtmlDocument page = await Reading.Page(Result(Halving()));

        // Of 128 women, 64 live the whole year and 64 a fifth of it.
        Assert.StartsWith("100 | 64 | 76.80 | 0.833 |", page.Rows("details:not([open]) .rates tbody tr")[0]);
    }

    [Fact]
    public async Task Circles_have_areas_in_proportion_to_exposure_on_a_logarithmic_scale()
    {
        IHtmlDocument page = await Page([new(100, 160, 1600), new(101, 80, 400), new(102, 40, 100)]);

        IElement[] circles = [.. page.QuerySelectorAll("#p1-women svg ellipse").Take(3)];
        Assert.Equal(
            [1, 0.5, 0.25],
            circles.Select(circle => Math.Round(Number(circle, "rx") / Number(circles[0], "rx"), 2))
        );

        // The rate doubles twice, so the two steps up are equal.
        double[] heights = [.. circles.Select(circle => -Number(circle, "cy"))];
        Assert.True(heights[1] > heights[0]);
        Assert.Equal(heights[1] - heights[0], heights[2] - heights[1], 0.01);
    }

    // The exact limits are quantiles of chi-square, halved.
    [Theory]
    [InlineData(10, 4.795, 18.390)]
    [InlineData(100, 81.364, 121.627)]
    public void Intervals_are_close_to_the_exact_Poisson_limits(int deaths, double lower, double upper)
    {
        (double Lower, double Upper) interval = PoissonInterval.Of(new AgeRate(100, deaths, 2));

        Assert.Equal(lower / 2, interval.Lower, 0.005);
        Assert.Equal(upper / 2, interval.Upper, 0.005);
    }

    [Fact]
    public async Task Rates_that_the_scale_cannot_hold_are_marked_and_named()
    {
        IHtmlDocument page = await Page([
            new(100, 50, 100),
            new(101, 20, 30),
            new(102, 0, 1),
            new(103, 0, 1),
            new(104, 1, 0.01),
        ]);

        Assert.Equal(3, page.QuerySelectorAll("#p1-women > figure svg polygon").Length);
        Assert.Contains("No death at ages 102–103", page.Words("#p1-women figcaption"));
        Assert.Contains("Above the scale at age 104", page.Words("#p1-women figcaption"));
    }

    [Fact]
    public async Task Each_chart_scales_names_its_curves_and_clips_with_its_own_paths()
    {
        IHtmlDocument page = await Reading.Page(Result(Halving()), Result(Halving()));

        Assert.Equal(
            2,
            page.QuerySelectorAll("section > figure svg[viewBox][role=img][aria-label]:not([width])").Length
        );
        Assert.Superset(
            new HashSet<string> { "Gompertz", "Weibull", "Kannisto", "Beard", "Log-quadratic" },
            page.Each("#p1-women svg text").ToHashSet()
        );
        IHtmlCollection<IElement> clipped = page.QuerySelectorAll("[clip-path]");
        Assert.NotEmpty(clipped);
        Assert.All(clipped, group =>
            Assert.Same(
                group.Closest("svg"),
                page.GetElementById(group.GetAttribute("clip-path")[5..^1]).Closest("svg")
            )
        );
    }

    [Fact]
    public async Task Any_handful_of_deaths_gives_a_page_of_finite_numbers()
    {
        Random random = new(7);
        for (int study = 0; study < 40; study++)
        {
            // Some die on a birthday, and so without exposure at their last age.
            var cases = Enumerable
                .Range(0, 1 + (study % 5))
                .Select(_ => random.Next(100, 101 + study))
                .Select(age =>
                    Judged(
                        Proved(age, born: 1880) with
                        {
                            DeathDate = PartialDate.Of(1880 + age, 3 + random.Next(3), 1),
                        }
                    )
                );

            IHtmlDocument page = await Reading.Page(Result(cases));

            Assert.DoesNotMatch("NaN|Infinity|∞", page.Body.OuterHtml);
        }
    }

    private static Task<IHtmlDocument> Page(AgeRate[] rates) =>
        Reading.Page(Result(Halving()) with { Fits = [new SexFits(Sex.Female, Laws(rates), null)] });

    private static double Number(IElement element, string attribute) =>
        double.Parse(element.GetAttribute(attribute), CultureInfo.InvariantCulture);
}
