using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;

namespace Mortality.Reports.Tests;

/// <summary>The report as a browser would understand it.</summary>
internal static class Reading
{
    public static async Task<IHtmlDocument> Page(ReleaseContents release, string file = "report.html") =>
        new HtmlParser().ParseDocument(
            (await HtmlReport.RenderAsync(release)).Single(report => report.File == file).Html
        );

    public static async Task<IHtmlDocument> French(params PopulationResult[] populations) =>
        await Page(await Invented.Release(populations), "report.fr.html");

    public static async Task<IHtmlDocument> Page(params PopulationResult[] populations) =>
        await Page(await Invented.Release(populations));

    public static string Words(this IParentNode page, string selector) => Words(page.QuerySelector(selector));

    public static string[] Each(this IParentNode page, string selector) =>
        [.. page.QuerySelectorAll(selector).Select(Words)];

    /// <summary>Each row as its cells, joined by bars.</summary>
    public static string[] Rows(this IParentNode page, string selector) =>
        [
            .. page.QuerySelectorAll(selector)
                .Select(row => string.Join(" | ", row.Children.Select(Words).Where(cell => cell.Length > 0))),
        ];

    private static string Words(IElement element) =>
        string.Join(' ', element.TextContent.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries));
}
