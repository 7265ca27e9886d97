using System.CommandLine;
using System.Text.Json.Nodes;
using Mortality.Cli.Analyses;
using Mortality.Estimation;
using Mortality.Pipeline;

namespace Mortality.Cli.PeriodRates;

internal sealed class RatesCommand(HostSetup setup)
{
    private readonly SexOption _sex = new("[default: each in turn]");
    private readonly YearsOption _years = new(
        "--year",
        "The years to show, such as 1950-2000 [default: all]",
        "years such as 1950-2000"
    );
    private readonly OutputOptions _output = new(csvHelp: "Write every cell as CSV [default: to standard output]");
    private readonly ReadingOptions _reading = new(setup, readsDates: true);

    public Command Create() =>
        new(
            "rates",
            "Populations and period rates from deaths, and the slope of mortality by age and year. Stores nothing."
        )
        {
            Subcommand(new PopulationAnalysis()),
            Subcommand(new PeriodAnalysis()),
            Subcommand(new SlopeAnalysis()),
        };

    private static AnalysisResult Run<T>(RatesAnalysis<T> analysis, RatesRequest request)
    {
        RatesResult<T>[] results = [.. analysis.Run(request)];
        RatesResult<T>[] filled = Array.FindAll(results, result => result.Rows.Count > 0);
        FitWarning[] warnings = [.. Warnings(results)];
        if (filled.Length == 0)
        {
            OutputOptions.Say(warnings);
            string when = request.Years is { } years ? $" for {years}" : "";
            throw new SettingsException(
                $"The files give no {analysis.Figures}{when}{(request.Sex is null ? "" : " of that sex")}."
            );
        }

        CellColumns<T> columns = analysis.Columns(request);
        return new AnalysisResult(
            () =>
                new JsonObject
                {
                    ["series"] = FitJson.List(results, columns.Json),
                    ["warnings"] = FitJson.Of(warnings),
                },
            () => Array.ForEach(filled, result => analysis.Print(request, result)),
            () => results.SelectMany(result => analysis.Charts(request, result)),
            warnings,
            () => columns.Csv(results)
        );
    }

    // A warning that holds for every sex is given once.
    private static IEnumerable<FitWarning> Warnings<T>(RatesResult<T>[] results) =>
        results
            .SelectMany(result =>
                result.Warnings.Select(warning =>
                    results.All(other => other.Warnings.Contains(warning))
                        ? warning
                        : warning with
                        {
                            Message = $"For {result.Who}: {warning.Message}",
                        }
                )
            )
            .Distinct();

    private Command Subcommand<T>(RatesAnalysis<T> analysis)
    {
        Argument<string[]> files = new("FILE") { Description = analysis.Files, Arity = ArgumentArity.OneOrMore };
        Command command = new(analysis.Name, analysis.Description) { files };
        Array.ForEach<Option>(
            [_sex.Option, _years.Option, .. analysis.Options, .. _output.Options, .. _reading.Options],
            command.Options.Add
        );
        command.SetAction(parsed =>
        {
            string[] paths = [.. parsed.GetRequiredValue(files).Distinct()];
            _output.CheckCsv(parsed, [.. paths, analysis.PopulationPath(parsed)]);
            _output.Write(
                parsed,
                Run(
                    analysis,
                    new RatesRequest(parsed, paths, _reading.Read(parsed), _sex.Read(parsed), _years.Read(parsed))
                )
            );
            return ExitCodes.Done;
        });
        return command;
    }
}
