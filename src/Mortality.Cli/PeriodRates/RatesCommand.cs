using System.CommandLine;
using System.Text.Json.Nodes;
using Mortality.Cli.Commands;
using Mortality.Cli.Fitting;
using Mortality.Cli.Terminal;
using Mortality.Domain;
using Mortality.Domain.Populations;
using Mortality.Estimation;
using Mortality.Pipeline;
using Mortality.Pipeline.Settings;

namespace Mortality.Cli.PeriodRates;

internal sealed class RatesCommand(HostSetup setup)
{
    private readonly Option<string> _sex = new Option<string>("--sex") { Description = "[default: each in turn]" }.AcceptOnlyFromAmong("F", "M", "f", "m");
    private readonly Option<string> _year = new("--year") { Description = "The years to show, such as 1950-2000 [default: all]", HelpName = "YEARS" };
    private readonly Option<string> _csv = new("--csv") { Description = "Write every cell as CSV [default: to standard output]", HelpName = "FILE", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<string> _dateOrder = InputFile.DateOrderOption();
    private readonly Option<bool> _json = Output.JsonOption();
    private readonly PlotOption _plot = new();

    public Command Create() => new("rates", "Populations and period rates from deaths, and the slope of mortality by age and year. Stores nothing.")
    {
        Subcommand(new PopulationAnalysis()),
        Subcommand(new PeriodAnalysis()),
        Subcommand(new SlopeAnalysis()),
    };

    private Command Subcommand<T>(RatesAnalysis<T> analysis)
    {
        Argument<string[]> files = new("FILE") { Description = analysis.Files, Arity = ArgumentArity.OneOrMore };
        Command command = new(analysis.Name, analysis.Description) { files };
        Array.ForEach<Option>([_sex, _year, .. analysis.Options, _json, _csv, _plot.Option, _dateOrder, SettingOption.Config()], command.Options.Add);
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(_json) && CsvIsPrinted(parsed))
            {
                throw new SettingsException("--json and --csv cannot both go to standard output. Give --csv a file.");
            }

            RatesRequest request = Request(parsed, parsed.GetRequiredValue(files));
            RatesResult<T>[] results = [.. analysis.Run(request)];
            if (results.All(result => result.Rows.Count == 0))
            {
                Say(results);
                throw new SettingsException($"The files give no {analysis.Figures}{(request.Years is { } years ? $" for {years}" : "")}{(request.Sex is null ? "" : " of that sex")}.");
            }

            Write(request, analysis, results);
            _plot.Write(parsed, () => results.SelectMany(result => analysis.Charts(request, result)));
            return ExitCodes.Done;
        });
        return command;
    }

    private static void Say<T>(RatesResult<T>[] results)
    {
        foreach (FitWarning warning in Warnings(results))
        {
            StandardError.Say($"Warning ({warning.Code}): {warning.Message}");
        }
    }

    // A warning that holds for every sex is given once.
    private static IEnumerable<FitWarning> Warnings<T>(RatesResult<T>[] results) => results
        .SelectMany(result => result.Warnings.Select(warning =>
            results.All(other => other.Warnings.Contains(warning)) ? warning : warning with { Message = $"For {result.Who}: {warning.Message}" }))
        .Distinct();

    private bool CsvIsPrinted(ParseResult parsed) => parsed.GetResult(_csv) is not null && string.IsNullOrEmpty(parsed.GetValue(_csv));

    private RatesRequest Request(ParseResult parsed, string[] files)
    {
        YearRange? years = parsed.GetValue(_year) is not { } text ? null
            : YearRange.TryParse(text, out YearRange range) ? range
            : throw new SettingsException($"--year is '{text}', but it must be years such as 1950-2000.");
        Sex? sex = parsed.GetValue(_sex)?.ToUpperInvariant() switch { "F" => Sex.Female, "M" => Sex.Male, _ => null };
        ConfigFolder config = new(SettingOption.Apply(parsed, setup).Settings());
        return new RatesRequest(parsed, [.. files.Distinct()], InputFile.Options(config, parsed.GetValue(_dateOrder)), sex, years);
    }

    private void Write<T>(RatesRequest request, RatesAnalysis<T> analysis, RatesResult<T>[] results)
    {
        CellColumns<T> columns = analysis.Columns(request);
        if (CsvIsPrinted(request.Parsed))
        {
            columns.Csv(results).WriteTo(Console.Out);
            Say(results);
            return;
        }

        if (request.Parsed.GetValue(_csv) is { } path)
        {
            Output.WriteFile(path, columns.Csv(results).WriteTo);
            StandardError.Say($"Wrote {path}");
        }

        if (request.Parsed.GetValue(_json))
        {
            Output.Json(new JsonObject { ["series"] = new JsonArray([.. results.Select(columns.Json)]), ["warnings"] = FitJson.Of(Warnings(results)) });
            return;
        }

        foreach (RatesResult<T> result in results.Where(result => result.Rows.Count > 0))
        {
            analysis.Print(request, result);
        }

        FitText.Print(Warnings(results));
    }
}
