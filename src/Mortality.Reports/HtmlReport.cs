using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using Mortality.Reports.Page;

namespace Mortality.Reports;

/// <summary>A release as one page that needs no script and no other file, and that names no person.</summary>
internal static class HtmlReport
{
    public static async Task<string> RenderAsync(ReleaseContents release) =>
        await RenderAsync<ReportPage>(
            new ServiceCollection().AddSingleton(release).AddCascadingValue(_ => release.Changes),
            ParameterView.Empty
        ) + "\n";

    /// <param name="number">The population's place in the report, from 1.</param>
    public static async Task<ChapterHtml> RenderChapterAsync(PopulationResult result, int number)
    {
        Chapter chapter = new(result, number);
        Task<string> Part(bool findingsOnly) =>
            RenderAsync<ChapterRoot>(
                new ServiceCollection().AddSingleton(chapter),
                ParameterView.FromDictionary(
                    new Dictionary<string, object?> { [nameof(ChapterRoot.FindingsOnly)] = findingsOnly }
                )
            );

        return new ChapterHtml(await Part(findingsOnly: true), await Part(findingsOnly: false));
    }

    private static async Task<string> RenderAsync<T>(IServiceCollection contents, ParameterView parameters)
        where T : IComponent
    {
        // The default encoder would write every accented letter as a number.
        await using ServiceProvider services = contents
            .AddSingleton(HtmlEncoder.Create(UnicodeRanges.All))
            .BuildServiceProvider();
        await using HtmlRenderer renderer = new(services, NullLoggerFactory.Instance);
        return await renderer.Dispatcher.InvokeAsync(async () =>
            (await renderer.RenderComponentAsync<T>(parameters)).ToHtmlString()
        );
    }
}
