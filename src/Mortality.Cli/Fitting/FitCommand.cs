using System.CommandLine;
using Mortality.Cli.Commands;
using Mortality.Cli.Terminal;
using Mortality.Domain;
using Mortality.Domain.Populations;
using Mortality.Formats;
using Mortality.Pipeline;
using Mortality.Pipeline.Settings;

namespace Mortality.Cli.Fitting;

internal sealed class FitCommand(HostSetup setup)
{
    private readonly Argument<string[]> _files = new("FILE") { Description = "Individual deaths, counts, or a release's rates.csv", Arity = ArgumentArity.OneOrMore };
    private readonly Option<string> _sex = new Option<string>("--sex") { Description = "[default: both together]" }.AcceptOnlyFromAmong("F", "M", "f", "m");
    private readonly Option<string> _cohorts = new("--cohorts") { Description = "Birth years, such as 1883-1901 [default: all]", HelpName = "YEARS" };
    private readonly Option<int?> _fromAge = new("--from-age") { Description = "The first age [default: the youngest in the files]", HelpName = "AGE" };
    private readonly Option<string> _dateOrder = InputFile.DateOrderOption();
    private readonly Option<bool> _json = Output.JsonOption();
    private readonly PlotOption _plot = new();

    public Command Create() => new("fit", "Fit models to any file of deaths. Stores nothing.")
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
        Array.ForEach<Option>([_sex, _cohorts, _fromAge, .. analysis.Options, _json, _plot.Option, _dateOrder, SettingOption.Config()], command.Options.Add);
        command.SetAction(parsed =>
        {
            int? fromAge = parsed.GetValue(_fromAge) is < 0 or > 150 ? throw new SettingsException("--from-age must be from 0 to 150.") : parsed.GetValue(_fromAge);
            FitData data = Read(parsed);
            FitResult result = analysis.Run(parsed, data, fromAge ?? data.YoungestAge ?? 0);
            if (parsed.GetValue(_json))
            {
                Output.Json(result.Json());
            }
            else
            {
                result.Print();
            }

            _plot.Write(parsed, result.Charts);
            return ExitCodes.Done;
        });
        return command;
    }

    private FitData Read(ParseResult parsed)
    {
        YearRange? cohorts = parsed.GetValue(_cohorts) is not { } text ? null
            : YearRange.TryParse(text, out YearRange years) ? years
            : throw new SettingsException($"--cohorts is '{text}', but it must be birth years such as 1883-1901.");
        FitData data = new(parsed.GetValue(_sex)?.ToUpperInvariant() switch { "F" => Sex.Female, "M" => Sex.Male, _ => null }, cohorts);
        ReadOptions reading = InputFile.Options(new ConfigFolder(SettingOption.Apply(parsed, setup).Settings()), parsed.GetValue(_dateOrder));
        foreach (string path in parsed.GetRequiredValue(_files).Distinct())
        {
            data.Read(path, reading);
        }

        return data;
    }
}
