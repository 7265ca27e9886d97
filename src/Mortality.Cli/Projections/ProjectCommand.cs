using System.CommandLine;
using System.CommandLine.Parsing;
using Mortality.Cli.Analyses;
using Mortality.Cli.LifeTables;
using Mortality.Domain;
using Mortality.Estimation;
using Mortality.Estimation.LifeTables;
using Mortality.Estimation.Projections;
using Mortality.Formats;
using Mortality.Pipeline;
using Mortality.Reports.Charts.Projections;

namespace Mortality.Cli.Projections;

internal sealed class ProjectCommand(HostSetup setup)
{
    private readonly Argument<string[]> _files = new("FILE")
    {
        Description = "Rates, deaths and exposures, or life tables, by year and age",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly SexOption _sex = new("Needed if the files hold both");
    private readonly Option<int?> _to = new("--to")
    {
        Description = "The last year to project [in a back-test: the last in the files]",
        HelpName = "YEAR",
    };
    private readonly Option<int?> _backTest = new("--back-test")
    {
        Description = "Fit up to this past year, and compare with what followed",
        HelpName = "YEAR",
    };
    private readonly Option<bool> _byAge = new("--by-age")
    {
        Description = "In a back-test, print or write the error at every age",
    };
    private readonly MethodOptions _method = new();
    private readonly ClosureOptions _closure = new();
    private readonly A0Option _a0 = new();
    private readonly TableSelection _selection = new();
    private readonly OutputOptions _output = new(csvHelp: "Write CSV to a file, or else to standard output");
    private readonly ReadingOptions _reading = new(setup, readsDates: false);

    public Command Create()
    {
        Command command = new("project", "Project death rates, life tables and their indicators. Stores nothing.")
        {
            _files,
        };
        Option[] options =
        [
            _sex.Option,
            _to,
            .. _method.Options,
            .. _closure.Options,
            _a0.Option,
            .. _selection.Options,
            _backTest,
            _byAge,
            .. _output.Options,
            .. _reading.Options,
        ];
        Array.ForEach(options, command.Options.Add);
        command.SetAction(parsed =>
        {
            try
            {
                Run(parsed);
                return ExitCodes.Done;
            }
            catch (LifeTableException error)
            {
                throw new SettingsException(error.Message);
            }
        });
        return command;
    }

    private static bool IsGiven(ParseResult parsed, Option option) =>
        parsed.GetResult(option) is OptionResult { Implicit: false };

    private void Run(ParseResult parsed)
    {
        ProjectionOptions options = _method.Read(parsed);
        _closure.Check(parsed);
        _output.CheckCsv(parsed, [.. parsed.GetRequiredValue(_files), _closure.TailPath(parsed)]);
        _output.Write(
            parsed,
            parsed.GetValue(_backTest) is { } lastYear
                ? RunBackTest(parsed, lastYear, options)
                : RunProjection(parsed, options)
        );
    }

    private AnalysisResult RunProjection(ParseResult parsed, ProjectionOptions options)
    {
        int toYear = parsed.GetValue(_to)
            ?? throw new SettingsException(
                "Give the last year to project, as in --to 2070, or a past year to --back-test."
            );
        if (parsed.GetValue(_byAge))
        {
            throw new SettingsException("--by-age needs --back-test. For life tables by age, use --tables.");
        }

        (RateSurface surface, LifeTableOptions closing) = Read(parsed);
        Projection projection = Projection.Fit(surface, toYear, options with { Tables = closing });
        VariantTable[] tables = _selection.Select(parsed, projection);
        bool withRows = _selection.WithRows(parsed);
        return new AnalysisResult(
            () => ProjectionJson.Of(projection, tables, withRows),
            () =>
                ProjectionPrinter.Print(
                    projection,
                    _selection.NamesYears(parsed) ? tables : ProjectionPrinter.Spaced(tables, withRows),
                    withRows
                ),
            () => ProjectionCharts.For(projection, tables),
            projection.Warnings,
            () => withRows ? ProjectionCsv.Rows(tables) : ProjectionCsv.Indicators(tables)
        );
    }

    private AnalysisResult RunBackTest(ParseResult parsed, int lastYear, ProjectionOptions options)
    {
        string? needless = options.LastYear is not null
            ? "--last-year"
            : _selection.Options.FirstOrDefault(option => IsGiven(parsed, option))?.Name;
        if (needless is not null)
        {
            throw new SettingsException($"{needless} does not go with --back-test.");
        }

        (RateSurface surface, LifeTableOptions closing) = Read(parsed);
        BackTest test = BackTest.Run(surface, lastYear, parsed.GetValue(_to), options with { Tables = closing });
        bool byAge = parsed.GetValue(_byAge);
        return new AnalysisResult(
            test.ToJson,
            () => BackTestPrinter.Print(test, byAge),
            () => BackTestCharts.For(test),
            test.Warnings,
            () => byAge ? ProjectionCsv.ErrorsByAge(test) : ProjectionCsv.ErrorsByYear(test)
        );
    }

    private (RateSurface Surface, LifeTableOptions Closing) Read(ParseResult parsed)
    {
        ReadOptions reading = _reading.Read(parsed);
        RateFiles files = RateFiles.Read(parsed.GetRequiredValue(_files), reading);
        Sex sex = _sex.Read(parsed)
            ?? (
                files.Sexes is [var only]
                    ? only
                    : throw new SettingsException("The files hold both sexes. Choose one with --sex F or --sex M.")
            );
        RateSurface surface = files.Period(sex);
        if (surface.Years is [RateSurface.NoYear])
        {
            throw new SettingsException("A projection needs rates by calendar year, but the files name no year.");
        }

        List<FitWarning> ofTailFile = [];
        LifeTableOptions closing = new()
        {
            A0 = _a0.For(parsed, files),
            Closure = _closure.For(parsed, sex, reading, ofTailFile),
        };
        OutputOptions.Say(ofTailFile);
        return (surface, closing);
    }
}
