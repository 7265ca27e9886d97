using System.CommandLine;
using Mortality.Cli.Commands;
using Mortality.Cli.Terminal;
using Mortality.Domain;
using Mortality.Estimation;
using Mortality.Estimation.LifeTables;
using Mortality.Formats;
using Mortality.Pipeline;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Settings;
using Mortality.Reports.Charts.LifeTables;

namespace Mortality.Cli.LifeTables;

internal sealed class LifeTableCommand(HostSetup setup)
{
    private readonly Argument<string[]> _files = new("FILE") { Description = "Rates, deaths and exposures, or HMD life tables", Arity = ArgumentArity.ZeroOrMore };
    private readonly Option<string[]> _populations = new("--population") { Description = "A named population and its files; repeat it to compare", HelpName = "NAME=FILE[,FILE]" };
    private readonly Option<string> _sex = new Option<string>("--sex") { Description = "[default: each sex]" }.AcceptOnlyFromAmong("F", "M", "f", "m");
    private readonly Option<string> _year = new("--year") { Description = "Period tables: 1997, 1950-2000, 1820,1895 or all [default: all]", HelpName = "YEARS" };
    private readonly Option<string> _cohort = new("--cohort") { Description = "Cohort tables, by year of birth, written as for --year", HelpName = "YEARS" };
    private readonly Option<int> _step = new("--step") { Description = "Take every Nth year of a range", HelpName = "N", DefaultValueFactory = _ => 1 };
    private readonly ClosureOptions _closure = new();
    private readonly A0Option _a0 = new();
    private readonly Option<bool> _rows = new("--rows") { Description = "Give the rows of every table in a series" };
    private readonly Option<bool> _indicators = new("--indicators") { Description = "Give only the indicators of a single table, printed or as CSV" };
    private readonly Option<bool> _json = Output.JsonOption();
    private readonly Option<string> _csv = new("--csv")
    {
        Description = "Write one table's rows, or a series' indicators, as CSV [default: standard output]",
        HelpName = "FILE",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly PlotOption _plot = new();

    public Command Create()
    {
        Command command = new("lifetable", "Make period and cohort life tables, and measure their rectangularisation. Stores nothing.") { _files };
        Option[] options = [_sex, _year, _cohort, _step, _populations, .. _closure.Options, _a0.Option, _rows, _indicators, _json, _csv, _plot.Option, SettingOption.Config()];
        Array.ForEach(options, command.Options.Add);
        command.SetAction(parsed =>
        {
            List<NamedFiles> populations = NamedFiles.Parse(parsed.GetValue(_files) ?? [], parsed.GetValue(_populations) ?? []);
            _closure.Check(parsed);
            CheckOutput(parsed, populations);
            LifeTableResult result = Make(parsed, populations);
            Write(parsed, result);
            _plot.Write(parsed, () => LifeTableCharts.For(result.Series.Select(series => series.ToChartSeries())));
            return ExitCodes.Done;
        });
        return command;
    }

    private static IEnumerable<TableSeries> Series(
        string? population, RateFiles files, Sex sex, YearSelection? years, YearSelection? cohorts, YearSelection all, LifeTableOptions options)
    {
        if (years is not null || (cohorts is null && files.Find(sex, isCohort: false) is not null))
        {
            yield return TableSeries.Make(new TableSubject(population, sex, IsCohort: false), files.Period(sex), years ?? all, options);
        }

        if (cohorts is not null || (years is null && files.Find(sex, isCohort: false) is null))
        {
            yield return TableSeries.Make(new TableSubject(population, sex, IsCohort: true), files.ForCohorts(sex), cohorts ?? all, options);
        }
    }

    private LifeTableResult Make(ParseResult parsed, List<NamedFiles> populations)
    {
        int step = parsed.GetValue(_step) is >= 1 and <= 1000 and int given ? given : throw new SettingsException("--step must be from 1 to 1,000.");
        YearSelection? years = parsed.GetValue(_year) is { } year ? YearSelection.Parse(_year.Name, year, step) : null;
        YearSelection? cohorts = parsed.GetValue(_cohort) is { } cohort ? YearSelection.Parse(_cohort.Name, cohort, step) : null;
        Sex? chosen = parsed.GetValue(_sex)?.ToUpperInvariant() switch { "F" => Sex.Female, "M" => Sex.Male, _ => null };
        ReadOptions reading = InputFile.Options(new ConfigFolder(SettingOption.Apply(parsed, setup).Settings()), dateOrder: null);

        List<TableSeries> series = [];
        List<FitWarning> warnings = [];
        Dictionary<Sex, Closure?> closures = [];
        foreach (NamedFiles population in populations)
        {
            var files = RateFiles.Read(population.Paths, reading);
            foreach (Sex sex in chosen is { } one ? [one] : files.Sexes)
            {
                if (!closures.TryGetValue(sex, out Closure? closure))
                {
                    closures[sex] = closure = _closure.For(parsed, sex, reading, warnings);
                }

                LifeTableOptions options = new() { Closure = closure, A0 = _a0.For(parsed, files) };
                series.AddRange(Series(population.Name, files, sex, years, cohorts, new YearSelection(null, step), options));
            }
        }

        return new LifeTableResult(series, warnings);
    }

    private void CheckOutput(ParseResult parsed, List<NamedFiles> populations)
    {
        if (parsed.GetValue(_rows) && parsed.GetValue(_indicators))
        {
            throw new SettingsException("Give --rows or --indicators, not both.");
        }

        if (CsvIsPrinted(parsed) && parsed.GetValue(_json))
        {
            throw new SettingsException("--json and --csv cannot share standard output. Give --csv a file.");
        }

        IEnumerable<string> inputs = populations.SelectMany(population => population.Paths).Append(_closure.TailPath(parsed)).OfType<string>().Where(File.Exists);
        if (parsed.GetValue(_csv) is { Length: > 0 } path && inputs.Select(Path.GetFullPath).Contains(Path.GetFullPath(path)))
        {
            throw new SettingsException($"--csv would overwrite {path}, which is an input.");
        }
    }

    private bool CsvIsPrinted(ParseResult parsed) => parsed.GetResult(_csv) is not null && string.IsNullOrEmpty(parsed.GetValue(_csv));

    private void Write(ParseResult parsed, LifeTableResult result)
    {
        bool rows = parsed.GetValue(_rows);
        bool indicators = parsed.GetValue(_indicators);
        Table Csv() => rows || (result.Only is not null && !indicators) ? LifeTableExport.Rows(result) : LifeTableExport.Indicators(result);

        if (parsed.GetValue(_csv) is { Length: > 0 } path)
        {
            Output.WriteFile(path, Csv().WriteTo);
            StandardError.Say($"Wrote {path}");
        }

        if (CsvIsPrinted(parsed))
        {
            using StreamWriter output = new(Console.OpenStandardOutput(), bufferSize: 1 << 16);
            Csv().WriteTo(output);
            result.Warnings.ToList().ForEach(warning => StandardError.Say($"Warning ({warning.Code}): {warning.Message}"));
        }
        else if (parsed.GetValue(_json))
        {
            Output.Json(LifeTableExport.Json(result, rows));
        }
        else
        {
            LifeTablePrinter.Print(result, rows, indicators);
        }
    }
}
