using System.Globalization;
using System.Xml.Linq;
using Microsoft.AspNetCore.Components;
using OxyPlot;

namespace Mortality.Reports.Charts;

/// <summary>Makes a plot fit to stand among others in a page.</summary>
internal static class InlineSvg
{
    private const int Width = 840;
    private const int Height = 420;

    /// <param name="id">Unique in the page.</param>
    /// <param name="description">For those who cannot see the chart.</param>
    public static MarkupString Of(PlotModel plot, string id, string description)
    {
        SvgExporter exporter = new()
        {
            Width = Width,
            Height = Height,
            IsDocument = false,
            TextMeasurer = new TextRuler(),
        };
        var svg = XElement.Parse(exporter.ExportToString(plot));

        // OxyPlot would otherwise draw the stack trace as the chart.
        if (plot.GetLastPlotException() is { } failure)
        {
            throw new InvalidOperationException($"The chart {id} could not be drawn.", failure);
        }

        // Every export numbers its clip paths from 1, and a browser takes the first of each name.
        foreach (XAttribute attribute in svg.Descendants().Attributes())
        {
            if (attribute.Name == "id")
            {
                attribute.Value = $"{id}-{attribute.Value}";
            }
            else if (attribute.Name == "clip-path")
            {
                attribute.Value = attribute.Value.Replace("url(#", $"url(#{id}-", StringComparison.Ordinal);
            }
        }

        svg.ReplaceAttributes(
            new XAttribute("viewBox", string.Create(CultureInfo.InvariantCulture, $"0 0 {Width} {Height}")),
            new XAttribute("role", "img"),
            new XAttribute("aria-label", Printable(description))
        );
        return new MarkupString(svg.ToString(SaveOptions.DisableFormatting));
    }

    /// <summary>Labels come from users' files, and XML cannot hold control characters.</summary>
    public static string Printable(string text) => string.Concat(text.Where(letter => !char.IsControl(letter)));
}
