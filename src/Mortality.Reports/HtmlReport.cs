using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using Mortality.Reports.Downloads;
using Mortality.Reports.Language;
using Mortality.Reports.Page;
using static Mortality.Reports.Language.ReportLanguage;

namespace Mortality.Reports;

/// <summary>
/// A release as one page in each language, that needs no script and no other file, and that names no person.
/// </summary>
internal static class HtmlReport
{
    public static string FileName(Translation language) =>
        language == Translation.English ? "report.html" : $"report.{language.Code}.html";

    /// <summary>The report in each language, by the name of its file.</summary>
    public static Task<(string File, string Html)[]> RenderAsync(ReleaseContents release) =>
        InEachLanguageAsync(async () =>
        {
            string page = await RenderAsync<ReportPage>(
                new ServiceCollection().AddSingleton(release).AddCascadingValue(_ => release.Changes),
                ParameterView.Empty
            );
            return (FileName(Say), TableDownloads.AddTo(page) + "\n");
        });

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

        (string, ChapterParts)[] languages = await InEachLanguageAsync(async () =>
            (Say.Code, new ChapterParts(await Part(findingsOnly: true), await Part(findingsOnly: false)))
        );
        return new ChapterHtml(result.Population.Name, chapter.Id("top"), languages.ToDictionary());
    }

    private static Task<T[]> InEachLanguageAsync<T>(Func<Task<T>> write) =>
        Task.WhenAll(All.Select(language => Task.Run(() => InAsync(language, write))));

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
