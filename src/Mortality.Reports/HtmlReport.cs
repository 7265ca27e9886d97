using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.AspNetCore.Components.Web.HtmlRendering;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using Mortality.Reports.Page;

namespace Mortality.Reports;

/// <summary>A release as one page that needs no script and no other file, and that names no person.</summary>
internal static class HtmlReport
{
    public static async Task<string> RenderAsync(ReleaseContents release)
    {
        // The default encoder would write every accented letter as a number.
        await using ServiceProvider services = new ServiceCollection()
            .AddSingleton(release)
            .AddSingleton(HtmlEncoder.Create(UnicodeRanges.All))
            .BuildServiceProvider();
        await using HtmlRenderer renderer = new(services, NullLoggerFactory.Instance);
        return await renderer.Dispatcher.InvokeAsync(async () =>
        {
            HtmlRootComponent page = await renderer.RenderComponentAsync<ReportPage>();
            return page.ToHtmlString() + "\n";
        });
    }
}
