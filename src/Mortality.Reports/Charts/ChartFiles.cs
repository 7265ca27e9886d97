using System.Net;
using System.Text;
using Microsoft.AspNetCore.Components;
using Mortality.Reports.Page;

namespace Mortality.Reports.Charts;

/// <summary>A chart as a file, a figure or a page.</summary>
internal static class ChartFiles
{
    public static string Svg(Chart chart)
    {
        chart.Plot.Title = chart.Title;
        chart.Plot.TitleFontSize = 16;
        chart.Plot.Padding = new OxyPlot.OxyThickness(10, 10, 16, 8);
        return new SvgDrawing(chart.Plot, chart.Name).AsFile(chart.Title, chart.Caption, addsHeading: false);
    }

    /// <param name="section">The id of the part of the page that holds it.</param>
    public static MarkupString Figure(Chart chart, string section) =>
        new(
            $"<figure><h4>{WebUtility.HtmlEncode(chart.Title)}</h4>{InlineSvg.Of(chart, $"{section}-{chart.Name}")}"
                + $"<figcaption>{WebUtility.HtmlEncode(chart.Caption)}</figcaption></figure>"
        );

    public static MarkupString Figures(IEnumerable<Chart?> charts, string section) =>
        new(string.Concat(charts.OfType<Chart>().Select(chart => Figure(chart, section))));

    public static string Page(string title, IEnumerable<Chart> charts)
    {
        StringBuilder page = new(
            $"""<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>{WebUtility.HtmlEncode(title)}</title><style>{Stylesheet.Text}</style></head><body><main>"""
        );
        foreach (Chart chart in charts)
        {
            page.Append(Figure(chart, "chart"));
        }

        return page.Append("</main></body></html>\n").ToString();
    }
}
