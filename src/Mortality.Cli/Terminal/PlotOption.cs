using System.CommandLine;
using Mortality.Reports.Charts;

namespace Mortality.Cli.Terminal;

/// <summary><c>--plot</c>, and the files that it asks for.</summary>
internal sealed class PlotOption
{
    private const string DefaultFolder = "charts";

    public Option<string> Option { get; } =
        new("--plot")
        {
            Description =
                "Draw the charts: SVG files in a folder, or one .html page, or beside an .svg file [default folder: "
                + $"{DefaultFolder}]",
            HelpName = "PATH",
            Arity = ArgumentArity.ZeroOrOne,
        };

    /// <param name="charts">The main one first. Not called unless charts were asked for.</param>
    public void Write(ParseResult parsed, Func<IEnumerable<Chart>> charts)
    {
        if (parsed.GetResult(Option) is null)
        {
            return;
        }

        string path = parsed.GetValue(Option) is { Length: > 0 } given ? given : DefaultFolder;
        Chart[] drawn = [.. charts()];
        IEnumerable<(string Path, string Text)> files = Path.GetExtension(path).ToLowerInvariant() switch
        {
            _ when drawn.Length == 0 => [],
            ".html" => [(path, ChartFiles.Page(drawn[0].Title, drawn))],
            ".svg" => drawn.Select(
                (chart, i) => (i == 0 ? path : $"{path[..^4]}-{chart.Name}.svg", ChartFiles.Svg(chart))
            ),
            _ => drawn.Select(chart => (Path.Combine(path, chart.Name + ".svg"), ChartFiles.Svg(chart))),
        };
        foreach ((string file, string text) in files)
        {
            Output.WriteFile(file, writer => writer.Write(text));
            StandardError.Say($"Drew {file}");
        }

        if (drawn.Length == 0)
        {
            StandardError.Say("There is nothing to draw.");
        }
    }
}
