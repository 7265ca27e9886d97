using System.Globalization;
using System.Security;
using System.Text;
using OxyPlot;

namespace Mortality.Reports.Charts;

/// <summary>A plot drawn once, to be written into a page and as a file.</summary>
internal sealed class SvgDrawing
{
    private const int Width = 840;
    private const int Height = 420;
    private const int HeadingHeight = 34;

    private readonly string _shapes;

    /// <param name="id">Unique in the page.</param>
    public SvgDrawing(PlotModel plot, string id)
    {
        SvgExporter exporter = new()
        {
            Width = Width,
            Height = Height,
            IsDocument = false,
            TextMeasurer = new TextRuler(),
        };
        string svg = exporter.ExportToString(plot);

        // OxyPlot would otherwise draw the stack trace as the chart.
        if (plot.GetLastPlotException() is { } failure)
        {
            throw new InvalidOperationException($"The chart {id} could not be drawn.", failure);
        }

        int start = svg.IndexOf('>', svg.IndexOf("<svg", StringComparison.Ordinal)) + 1;
        StringBuilder shapes = new(svg.Length);
        foreach (ReadOnlySpan<char> line in svg.AsSpan(start..svg.LastIndexOf('<')).EnumerateLines())
        {
            shapes.Append(line.Trim());
        }

        // Every export numbers its clip paths from 1, and a browser takes the first of each name.
        _shapes = shapes
            .ToString()
            .Replace("<clipPath id=\"", $"<clipPath id=\"{Escaped(id)}-", StringComparison.Ordinal)
            .Replace("<g clip-path=\"url(#", $"<g clip-path=\"url(#{Escaped(id)}-", StringComparison.Ordinal);
    }

    /// <param name="description">For those who cannot see the chart.</param>
    public string InPage(string description) => $"{Opening(description, top: 0)}{_shapes}</svg>";

    /// <summary>On white, with its words.</summary>
    /// <param name="addsHeading">Whether to write the title above the plot.</param>
    public string AsFile(string title, string caption, bool addsHeading)
    {
        int top = addsHeading ? -HeadingHeight : 0;
        string background = string.Create(
            CultureInfo.InvariantCulture,
            $"""<rect y="{top}" width="100%" height="100%" fill="white" />"""
        );
        string heading = addsHeading
            ? """<text x="50%" y="-10" text-anchor="middle" font-family="Arial, Helvetica, sans-serif" """
                + $"""font-size="16" font-weight="700">{Escaped(title)}</text>"""
            : "";
        return $"{Opening(title, top)}<desc>{Escaped(caption)}</desc>{background}{heading}{_shapes}</svg>\n";
    }

    /// <summary>Labels come from users' files, and XML cannot hold control characters.</summary>
    public static string Printable(string text) => string.Concat(text.Where(letter => !char.IsControl(letter)));

    private static string Opening(string description, int top) =>
        string.Create(CultureInfo.InvariantCulture, $"<svg viewBox=\"0 {top} {Width} {Height - top}\" ")
        + $"role=\"img\" aria-label=\"{Escaped(description)}\" xmlns=\"http://www.w3.org/2000/svg\">";

    private static string Escaped(string text) => SecurityElement.Escape(Printable(text));
}
