using System.CommandLine;
using Mortality.Cli.Analyses;
using Mortality.Domain;
using Mortality.Estimation;
using Mortality.Estimation.LifeTables;
using Mortality.Formats;
using Mortality.Pipeline;
using Mortality.Reports.Charts.LifeTables;

namespace Mortality.Cli.LifeTables;

internal sealed class LifeTableCommand(HostSetup setup)
{
    private readonly Argument<string[]> _files = new("FILE")
    {
        Description = "Rates, deaths and exposures, or life tables, by age or age group",
        Arity = ArgumentArity.ZeroOrMore,
    };
    private readonly Option<string[]> _populations = new("--population")
    {
        Description = "A named population and its files; repeat it to compare",
        HelpName = "NAME=FILE[,FILE]",
    };
    private readonly SexOption _sex = new("[default: each sex]");
    private readonly Option<string> _year = new("--year")
    {
        Description = "Period tables: 1997, 1950-2000, 1820,1895 or all [default: all]",
        HelpName = "YEARS",
    };
    private readonly Option<string> _cohort = new("--cohort")
    {
        Description = "Cohort tables, by year of birth, written as for --year",
        HelpName = "YEARS",
    };
    private readonly Option<int> _step = new("--step")
    {
        Description = "Take every Nth year of a range",
        HelpName = "N",
        DefaultValueFactory = _ => 1,
    };
    private readonly ClosureOptions _closure = new();
    private readonly A0Option _a0 = new();
    private readonly Option<bool> _rows = new("--rows") { Description = "Give the rows of every table in a series" };
    private readonly Option<bool> _indicators = new("--indicators")
    {
        Description = "Give only the indicators of a single table, printed or as CSV",
    };
    private readonly OutputOptions _output = new(
        csvHelp: "Write one table's rows, or a series' indicators, as CSV [default: standard output]"
    );
    private readonly ReadingOptions _reading = new(setup, readsDates: false);

    public Command Create()
    {
        Command command = new(
            "lifetable",
            "Make period and cohort life tables, and measure their rectangularisation. Stores nothing."
        )
        {
            _files,
        };
        Option[] options =
        [
            _sex.Option,
            _year,
            _cohort,
            _step,
            _populations,
            .. _closure.Options,
            _a0.Option,
            _rows,
            _indicators,
            .. _output.Options,
            .. _reading.Options,
        ];
        Array.ForEach(options, command.Options.Add);
        command.SetAction(parsed =>
        {
            List<NamedFiles> populations = NamedFiles.Parse(
                parsed.GetValue(_files) ?? [],
                parsed.GetValue(_populations) ?? []
            );
            _closure.Check(parsed);
            CheckOutput(parsed, populations);
            _output.Write(parsed, Result(parsed, Make(parsed, populations)));
            return ExitCodes.Done;
        });
        return command;
    }

    private static IEnumerable<TableSeries> Series(
        string? population,
        RateFiles files,
        Sex sex,
        YearSelection? years,
        YearSelection? cohorts,
        YearSelection all,
        LifeTableOptions options
    )
    {
        if (years is not null || (cohorts is null && files.Find(sex, isCohort: false) is not null))
        {
            yield return TableSeries.Make(
                new TableSubject(population, sex, IsCohort: false),
                files.Period(sex),
                years ?? all,
                options
            );
        }

        if (cohorts is not null || (years is null && files.Find(sex, isCohort: false) is null))
        {
            yield return TableSeries.Make(
                new TableSubject(population, sex, IsCohort: true),
                files.ForCohorts(sex),
                cohorts ?? all,
                options
            );
        }
    }

    private LifeTableResult Make(ParseResult parsed, List<NamedFiles> populations)
    {
        int step = parsed.GetValue(_step) is >= 1 and <= 1000 and int given
            ? given
            : throw new SettingsException("--step must be from 1 to 1,000.");
        YearSelection? years = parsed.GetValue(_year) is { } year ? YearSelection.Parse(_year.Name, year, step) : null;
        YearSelection? cohorts = parsed.GetValue(_cohort) is { } cohort
            ? YearSelection.Parse(_cohort.Name, cohort, step)
            : null;
        Sex? chosen = _sex.Read(parsed);
        ReadOptions reading = _reading.Read(parsed);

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
                    closure = _closure.For(parsed, sex, reading, warnings);
                    closures[sex] = closure;
                }

                LifeTableOptions options = new() { Closure = closure, A0 = _a0.For(parsed, files) };
                series.AddRange(
                    Series(population.Name, files, sex, years, cohorts, new YearSelection(null, step), options)
                );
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

        _output.CheckCsv(
            parsed,
            [.. populations.SelectMany(population => population.Paths), _closure.TailPath(parsed)]
        );
    }

    private AnalysisResult Result(ParseResult parsed, LifeTableResult tables)
    {
        bool rows = parsed.GetValue(_rows);
        bool indicators = parsed.GetValue(_indicators);
        return new AnalysisResult(
            () => LifeTableExport.Json(tables, rows),
            () => LifeTablePrinter.Print(tables, rows, indicators),
            () => LifeTableCharts.For(tables.Series.Select(series => series.ToChartSeries())),
            tables.Warnings,
            () =>
                rows || (tables.Only is not null && !indicators)
                    ? LifeTableExport.Rows(tables)
                    : LifeTableExport.Indicators(tables)
        );
    }
}
