using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using Mortality.Reports.Changes;
using Mortality.Validation.Review;

namespace Mortality.Pipeline.Tests.Releases;

public sealed class WhatChangedTests
{
    [Fact]
    public async Task A_first_release_shows_nothing() =>
        Assert.Empty((await RenderAsync(new ReleaseComparison(null, [], []))).Trim());

    [Fact]
    public async Task Each_kind_of_change_is_shown_and_names_stay_text()
    {
        PopulationChanges isle = new(
            "<isle>",
            CaseChanges.None with
            {
                Verdicts = [new("pending", "confirmed", 1200, [])],
            },
            [new("F", [1890, 1891], [], [], [])],
            [
                new(
                    "M",
                    900,
                    910,
                    "gompertz",
                    "gamma-log-quadratic",
                    [new(100, 0.5, 0.4, -0.2)],
                    [new("b", 0.1, 0.11, 2.5)]
                ),
            ]
        );

        string html = await RenderAsync(new ReleaseComparison("r1", [isle, new("cape", null, null, null)], []));

        Assert.DoesNotContain("<isle>", html);
        Assert.All(
            [
                "<isle>",
                "1,200 verdicts changed",
                "1890–1891",
                "Gamma-log-quadratic b",
                "−20.0%",
                "+2.50 SE",
                "Not compared.",
            ],
            words => Assert.Contains(words, System.Net.WebUtility.HtmlDecode(html))
        );
    }

    private static async Task<string> RenderAsync(ReleaseComparison changes)
    {
        await using ServiceProvider services = new ServiceCollection()
            .AddCascadingValue(_ => changes)
            .BuildServiceProvider();
        await using HtmlRenderer renderer = new(services, NullLoggerFactory.Instance);
        return await renderer.Dispatcher.InvokeAsync(async () =>
            (await renderer.RenderComponentAsync<WhatChanged>(ParameterView.Empty)).ToHtmlString()
        );
    }
}
