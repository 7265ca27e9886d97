using System.CommandLine;
using Mortality.Cli.Analyses;
using Mortality.Cli.Terminal;
using Mortality.Estimation.Surveys;
using Mortality.Pipeline;
using Mortality.Reports.Charts.Surveys;

namespace Mortality.Cli.Fitting.Surveys;

internal sealed class SurveyAnalysis() : FitAnalysis("survey", "The early deaths that a follow-up missed, and the hazard without that bias.")
{
    private readonly Option<double> _delay = new("--delay")
    {
        Description = "Refit from this long after each entry",
        HelpName = "MONTHS",
        DefaultValueFactory = _ => new SurveyOptions().DelayMonths,
    };

    private readonly Option<double?> _missing = new("--missing-months") { Description = "The d of the formula that corrects rates [default: estimated]", HelpName = "MONTHS" };
    private readonly Option<double?> _hazard = new("--expected-hazard") { Description = "A constant yearly hazard to expect [default: the refit]", HelpName = "RATE" };

    public override IEnumerable<Option> Options => [_delay, _missing, _hazard];

    public override AnalysisResult Run(ParseResult parsed, FitData data, int firstAge)
    {
        SurveyOptions options = Read(parsed);

        // The default first age is the youngest at exit, which would leave out people who entered before it.
        int fromAge = parsed.GetValue<int?>("--from-age") ?? 0;
        var survey = SurveyCorrection.Fit(Entrants(data).Select(person => person.Lifetime).Where(life => life.EntryAge >= fromAge), options);
        survey = survey with { Warnings = [.. survey.Warnings, .. data.ExtinctionWarnings(firstAge)] };
        return new AnalysisResult(survey.ToJson, () => SurveyPrinter.Print(survey), () => SurveyCharts.Of(survey), survey.Warnings);
    }

    private static Person[] Entrants(FitData data)
    {
        List<Person> people = data.Individuals();
        Person[] entrants = [.. people.Where(person => person.Entry?.Exact > 0)];
        if (entrants.Length < people.Count)
        {
            StandardError.Say(entrants.Length > 0
                ? $"{people.Count - entrants.Length:N0} people without an entry date are left out."
                : throw new SettingsException(
                    "fit survey needs the day on which each person entered, and nobody selected has one. "
                    + "Give a plain CSV file with an entry_date column, and last_seen_date for survivors."));
        }

        return entrants;
    }

    private static double? Months(double? months, Option option) =>
        SurveyOptions.AreMonths(months) ? months : throw new SettingsException($"{option.Name} must be from 0 to {SurveyOptions.MostMonths} months.");

    private SurveyOptions Read(ParseResult parsed) => new()
    {
        DelayMonths = Months(parsed.GetValue(_delay), _delay).GetValueOrDefault(),
        MissingMonths = Months(parsed.GetValue(_missing), _missing),
        ExpectedHazard = SurveyOptions.IsHazard(parsed.GetValue(_hazard))
            ? parsed.GetValue(_hazard)
            : throw new SettingsException($"{_hazard.Name} must be above 0 and at most {SurveyOptions.HighestHazard} deaths per person-year."),
    };
}
