using System.CommandLine;
using Mortality.Cli.Terminal;
using Mortality.Estimation;
using Mortality.Pipeline;

namespace Mortality.Cli.Analyses;

/// <summary><c>--json</c>, <c>--csv</c> and <c>--plot</c>, and the writing of a result as they ask.</summary>
/// <param name="csvHelp">Null for a command without <c>--csv</c>.</param>
internal sealed class OutputOptions(string? csvHelp = null)
{
    private readonly Option<bool> _json = Output.JsonOption();
    private readonly Option<string> _csv = new("--csv")
    {
        Description = csvHelp,
        HelpName = "FILE",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly PlotOption _plot = new();

    public IEnumerable<Option> Options =>
        _csv.Description is null ? [_json, _plot.Option] : [_json, _csv, _plot.Option];

    /// <summary>For warnings that have no place on standard output.</summary>
    public static void Say(IEnumerable<FitWarning> warnings)
    {
        foreach (FitWarning warning in warnings)
        {
            StandardError.Say(Text(warning));
        }
    }

    /// <summary>Refuses a CSV that has nowhere safe to go, before any file is read.</summary>
    /// <param name="inputs">The paths given. Null stands for an option that was not.</param>
    public void CheckCsv(ParseResult parsed, IEnumerable<string?> inputs)
    {
        if (CsvIsPrinted(parsed) && parsed.GetValue(_json))
        {
            throw new SettingsException("--json and --csv cannot both go to standard output. Give --csv a file.");
        }

        if (
            CsvPath(parsed) is { } path
            && inputs.OfType<string>().Where(File.Exists).Select(Path.GetFullPath).Contains(Path.GetFullPath(path))
        )
        {
            throw new SettingsException($"--csv would overwrite {path}, which is an input.");
        }
    }

    public void Write(ParseResult parsed, AnalysisResult result)
    {
        if (result.Csv is not null && CsvPath(parsed) is { } path)
        {
            Output.WriteFile(path, result.Csv().WriteTo);
            StandardError.Say($"Wrote {path}");
        }

        if (result.Csv is not null && CsvIsPrinted(parsed))
        {
            // Console.Out would flush after every field.
            using StreamWriter output = new(Console.OpenStandardOutput(), bufferSize: 1 << 16);
            result.Csv().WriteTo(output);
            output.Flush();
            Say(result.Warnings);
        }
        else if (parsed.GetValue(_json))
        {
            Output.Json(result.Json());
        }
        else
        {
            result.Print();
            foreach (FitWarning warning in result.Warnings)
            {
                Output.Line(Text(warning));
            }
        }

        _plot.Write(parsed, result.Charts);
    }

    private static string Text(FitWarning warning) => $"Warning ({warning.Code}): {warning.Message}";

    private string? CsvPath(ParseResult parsed) => parsed.GetValue(_csv) is { Length: > 0 } path ? path : null;

    private bool CsvIsPrinted(ParseResult parsed) => parsed.GetResult(_csv) is not null && CsvPath(parsed) is null;
}
