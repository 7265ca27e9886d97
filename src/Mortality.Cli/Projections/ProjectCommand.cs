using System.CommandLine;
using System.CommandLine.Parsing;
using Mortality.Cli.Commands;
using Mortality.Cli.Fitting;
using Mortality.Cli.LifeTables;
using Mortality.Cli.Terminal;
using Mortality.Domain;
using Mortality.Estimation;
using Mortality.Estimation.LifeTables;
using Mortality.Estimation.Projections;
using Mortality.Formats;
using Mortality.Pipeline;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Settings;
using Mortality.Reports.Charts.Projections;

namespace Mortality.Cli.Projections;

internal sealed class ProjectCommand(HostSetup setup)
{
    private readonly Argument<string[]> _files = new("FILE") { Description = "Rates, deaths and exposures, or life tables, by year and age", Arity = ArgumentArity.OneOrMore };
    private readonly Option<string> _sex = new Option<string>("--sex") { Description = "Needed if the files hold both" }.AcceptOnlyFromAmong("F", "M", "f", "m");
    private readonly Option<int?> _to = new("--to") { Description = "The last year to project [in a back-test: the last in the files]", HelpName = "YEAR" };
    private readonly Option<int?> _backTest = new("--back-test") { Description = "Fit up to this past year, and compare with what followed", HelpName = "YEAR" };
    private readonly Option<bool> _byAge = new("--by-age") { Description = "In a back-test, print or write the error at every age" };
    private readonly Option<string> _csv = new("--csv") { Description = "Write CSV to a file, or else to standard output", HelpName = "FILE", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<bool> _json = Output.JsonOption();
    private readonly MethodOptions _method = new();
    private readonly ClosureOptions _closure = new();
    private readonly A0Option _a0 = new();
    private readonly TableSelection _selection = new();
    private readonly PlotOption _plot = new();

    public Command Create()
    {
        Command command = new("project", "Project death rates, life tables and their indicators. Stores nothing.") { _files };
        Option[] options = [_sex, _to, .. _method.All, .. _closure.Options, _a0.Option, .. _selection.All, _backTest, _byAge, _json, _csv, _plot.Option, SettingOption.Config()];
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

    private static bool IsGiven(ParseResult parsed, Option option) => parsed.GetResult(option) is OptionResult { Implicit: false };

    private static void Say(IEnumerable<FitWarning> warnings)
    {
        foreach (FitWarning warning in warnings)
        {
            StandardError.Say($"Warning ({warning.Code}): {warning.Message}");
        }
    }

    private void Run(ParseResult parsed)
    {
        ProjectionOptions options = _method.Read(parsed);
        _closure.Check(parsed);
        IEnumerable<string> inputs = parsed.GetRequiredValue(_files).Append(_closure.TailPath(parsed)).OfType<string>().Where(File.Exists);
        if (parsed.GetValue(_csv) is { Length: > 0 } path && inputs.Select(Path.GetFullPath).Contains(Path.GetFullPath(path)))
        {
            throw new SettingsException($"--csv would overwrite {path}, which is an input.");
        }

        if (parsed.GetValue(_json) && CsvIsPrinted(parsed))
        {
            throw new SettingsException("--json and --csv cannot both go to standard output. Give --csv a file.");
        }

        if (parsed.GetValue(_backTest) is { } lastYear)
        {
            RunBackTest(parsed, lastYear, options);
        }
        else
        {
            RunProjection(parsed, options);
        }
    }

    private void RunProjection(ParseResult parsed, ProjectionOptions options)
    {
        int toYear = parsed.GetValue(_to) ?? throw new SettingsException("Give the last year to project, as in --to 2070, or a past year to --back-test.");
        if (parsed.GetValue(_byAge))
        {
            throw new SettingsException("--by-age needs --back-test. For life tables by age, use --tables.");
        }

        (RateSurface surface, LifeTableOptions closing) = Read(parsed);
        Projection projection = Projection.Fit(surface, toYear, options with { Tables = closing });
        VariantTable[] tables = _selection.Select(parsed, projection);
        bool withRows = _selection.WithRows(parsed);
        FitResult result = new(
            () => ProjectionJson.Of(projection, tables, withRows),
            () => ProjectionPrinter.Print(projection, _selection.NamesYears(parsed) ? tables : ProjectionPrinter.Spaced(tables, withRows), withRows),
            () => ProjectionCharts.For(projection, tables));
        Write(parsed, result, withRows ? ProjectionCsv.Rows(tables) : ProjectionCsv.Indicators(tables), projection.Warnings);
    }

    private void RunBackTest(ParseResult parsed, int lastYear, ProjectionOptions options)
    {
        string? needless = options.LastYear is not null ? "--last-year" : _selection.All.FirstOrDefault(option => IsGiven(parsed, option))?.Name;
        if (needless is not null)
        {
            throw new SettingsException($"{needless} does not go with --back-test.");
        }

        (RateSurface surface, LifeTableOptions closing) = Read(parsed);
        BackTest test = BackTest.Run(surface, lastYear, parsed.GetValue(_to), options with { Tables = closing });
        bool byAge = parsed.GetValue(_byAge);
        FitResult result = new(test.ToJson, () => BackTestPrinter.Print(test, byAge), () => BackTestCharts.For(test));
        Write(parsed, result, byAge ? ProjectionCsv.ErrorsByAge(test) : ProjectionCsv.ErrorsByYear(test), test.Warnings);
    }

    private (RateSurface Surface, LifeTableOptions Closing) Read(ParseResult parsed)
    {
        ReadOptions reading = InputFile.Options(new ConfigFolder(SettingOption.Apply(parsed, setup).Settings()), dateOrder: null);
        RateFiles files = RateFiles.Read(parsed.GetRequiredValue(_files), reading);
        Sex sex = parsed.GetValue(_sex)?.ToUpperInvariant() switch
        {
            "F" => Sex.Female,
            "M" => Sex.Male,
            _ => files.Sexes is [var only] ? only : throw new SettingsException("The files hold both sexes. Choose one with --sex F or --sex M."),
        };
        RateSurface surface = files.Period(sex);
        if (surface.Years is [RateFiles.NoYear])
        {
            throw new SettingsException("A projection needs rates by calendar year, but the files name no year.");
        }

        List<FitWarning> ofTailFile = [];
        LifeTableOptions closing = new() { A0 = _a0.For(parsed, files), Closure = _closure.For(parsed, sex, reading, ofTailFile) };
        Say(ofTailFile);
        return (surface, closing);
    }

    private bool CsvIsPrinted(ParseResult parsed) => IsGiven(parsed, _csv) && string.IsNullOrEmpty(parsed.GetValue(_csv));

    private void Write(ParseResult parsed, FitResult result, Table csv, IReadOnlyList<FitWarning> warnings)
    {
        if (parsed.GetValue(_csv) is { Length: > 0 } path)
        {
            Output.WriteFile(path, csv.WriteTo);
            StandardError.Say($"Wrote {path}");
        }

        if (CsvIsPrinted(parsed))
        {
            using StreamWriter output = new(Console.OpenStandardOutput(), bufferSize: 1 << 16);
            csv.WriteTo(output);
            Say(warnings);
        }
        else if (parsed.GetValue(_json))
        {
            Output.Json(result.Json());
        }
        else
        {
            result.Print();
            FitText.Print(warnings);
        }

        _plot.Write(parsed, result.Charts);
    }
}
