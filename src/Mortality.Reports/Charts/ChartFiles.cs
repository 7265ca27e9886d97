using System.Net;
using System.Text;
using System.Xml.Linq;
using Mortality.Reports.Page;

namespace Mortality.Reports.Charts;

/// <summary>Charts outside the report.</summary>
internal static class ChartFiles
{
    public static string Svg(Chart chart)
    {
        chart.Plot.Title = chart.Title;
        chart.Plot.TitleFontSize = 16;
        chart.Plot.Padding = new OxyPlot.OxyThickness(10, 10, 16, 8);
        var svg = XElement.Parse(InlineSvg.Of(chart.Plot, chart.Name, chart.Title).Value);
        svg.AddFirst(
            new XElement(svg.Name.Namespace + "desc", string.Concat(chart.Caption.Where(letter => !char.IsControl(letter)))),
            new XElement(svg.Name.Namespace + "rect", new XAttribute("width", "100%"), new XAttribute("height", "100%"), new XAttribute("fill", "white")));
        return svg.ToString(SaveOptions.DisableFormatting) + "\n";
    }

    public static string Page(string title, IEnumerable<Chart> charts)
    {
        StringBuilder page = new($"""<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>{WebUtility.HtmlEncode(title)}</title><style>{Stylesheet.Text}</style></head><body><main>""");
        foreach (Chart chart in charts)
        {
            page.Append("<h3>").Append(WebUtility.HtmlEncode(chart.Title)).Append("</h3><figure>").Append(InlineSvg.Of(chart.Plot, chart.Name, chart.Title).Value)
                .Append("<figcaption>").Append(WebUtility.HtmlEncode(chart.Caption)).Append("</figcaption></figure>");
        }

        return page.Append("</main></body></html>\n").ToString();
    }
}
