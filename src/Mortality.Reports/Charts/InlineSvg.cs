using System.Net;
using System.Text;
using Microsoft.AspNetCore.Components;
using static Mortality.Reports.Language.ReportLanguage;

namespace Mortality.Reports.Charts;

/// <summary>A plot within a page, followed by a link that saves it as a file and needs no script.</summary>
internal static class InlineSvg
{
    /// <param name="id">Unique in the page. It also names the file.</param>
    public static MarkupString Of(Chart chart, string id)
    {
        SvgDrawing drawing = new(chart.Plot, id);
        return new(
            drawing.InPage(chart.Title) + Link(id, drawing.AsFile(chart.Title, chart.Caption, addsHeading: true))
        );
    }

    private static string Link(string id, string file) =>
        $"<a class=\"download\" download=\"{WebUtility.HtmlEncode(id)}.svg\" "
        + $"href=\"data:image/svg+xml;base64,{Convert.ToBase64String(Encoding.UTF8.GetBytes(file))}\">"
        + $"{WebUtility.HtmlEncode(Say["Download the figure (SVG)"])}</a>";
}
