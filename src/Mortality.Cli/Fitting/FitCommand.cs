using System.CommandLine;
using Mortality.Cli.Analyses;
using Mortality.Cli.Terminal;
using Mortality.Estimation;
using Mortality.Formats;
using Mortality.Pipeline;

namespace Mortality.Cli.Fitting;

internal sealed class FitCommand(HostSetup setup)
{
    private readonly Argument<string[]> _files = new("FILE")
    {
        Description = "Individual deaths, counts, or a release's rates.csv",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly SexOption _sex = new("[default: both together]");
    private readonly YearsOption _cohorts = new(
        "--cohorts",
        "Birth years, such as 1883-1901 [default: all]",
        "birth years such as 1883-1901"
    );
    private readonly Option<int?> _fromAge = new("--from-age")
    {
        Description = "The first age [default: the youngest in the files]",
        HelpName = "AGE",
    };
    private readonly OutputOptions _output = new();
    private readonly ReadingOptions _reading = new(setup, readsDates: true);

    public Command Create() =>
        new("fit", "Fit models to any file of deaths. Stores nothing.")
        {
            Subcommand(new Laws.LawsAnalysis()),
            Subcommand(new Hazards.HazardsAnalysis()),
            Subcommand(new Tails.TailAnalysis()),
            Subcommand(new Surveys.SurveyAnalysis()),
            Subcommand(new AgeErrors.AgeErrorsAnalysis()),
        };

    private Command Subcommand(FitAnalysis analysis)
    {
        Command command = new(analysis.Name, analysis.Description) { _files };
        Array.ForEach<Option>(
            [_sex.Option, _cohorts.Option, _fromAge, .. analysis.Options, .. _output.Options, .. _reading.Options],
            command.Options.Add
        );
        command.SetAction(parsed =>
        {
            int? fromAge = parsed.GetValue(_fromAge);
            if (fromAge is < 0 or > AgeRates.OldestAge)
            {
                throw new SettingsException($"--from-age must be from 0 to {AgeRates.OldestAge}.");
            }

            _output.Write(parsed, Fit(parsed, analysis, fromAge));
            return ExitCodes.Done;
        });
        return command;
    }

    private AnalysisResult Fit(ParseResult parsed, FitAnalysis analysis, int? fromAge)
    {
        WorkProgress progress = new();
        using ProgressLine? line = ProgressLine.Show(progress);
        FitData data = Read(parsed, progress);
        progress.Start("Fitting");
        return analysis.Run(parsed, data, fromAge ?? data.YoungestAge ?? 0);
    }

    private FitData Read(ParseResult parsed, WorkProgress progress)
    {
        FitData data = new(_sex.Read(parsed), _cohorts.Read(parsed));
        ReadOptions reading = _reading.Read(parsed);
        foreach (string path in parsed.GetRequiredValue(_files).Distinct())
        {
            progress.Start($"Reading {path}");
            data.Read(path, reading);
        }

        return data;
    }
}
