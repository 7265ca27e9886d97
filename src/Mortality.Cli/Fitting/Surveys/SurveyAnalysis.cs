using System.CommandLine;
using Mortality.Cli.Analyses;
using Mortality.Cli.Terminal;
using Mortality.Domain.Lives;
using Mortality.Estimation;
using Mortality.Estimation.Hazards;
using Mortality.Estimation.Surveys;
using Mortality.Estimation.Tails;
using Mortality.Pipeline;
using Mortality.Reports.Charts.Surveys;

namespace Mortality.Cli.Fitting.Surveys;

internal sealed class SurveyAnalysis()
    : FitAnalysis("survey", "The early deaths that a follow-up missed, and the hazard without that bias.")
{
    private readonly Option<double> _delay = new("--delay")
    {
        Description = "Refit from this long after each entry",
        HelpName = "MONTHS",
        DefaultValueFactory = _ => new SurveyOptions().DelayMonths,
    };

    private readonly Option<double?> _missing = new("--missing-months")
    {
        Description = "The d of the formula that corrects rates [default: estimated]",
        HelpName = "MONTHS",
    };
    private readonly Option<double?> _hazard = new("--expected-hazard")
    {
        Description = "A constant yearly hazard to expect [default: the refit]",
        HelpName = "RATE",
    };

    public override IEnumerable<Option> Options => [_delay, _missing, _hazard];

    public override AnalysisResult Run(ParseResult parsed, FitData data, int firstAge)
    {
        SurveyOptions options = Read(parsed);

        // The default first age is the youngest at exit, which would leave out people who entered before it.
        int fromAge = parsed.GetValue<int?>("--from-age") ?? 0;
        var survey = SurveyCorrection.Fit(Entrants(data).Where(life => life.EntryAge >= fromAge), options);
        survey = survey with
        {
            Warnings =
            [
                .. survey.Warnings,
                .. CheckedLives.Of(data, firstAge, new TruncationWindow()).Warnings.Where(IsAboutSurvivors),
            ],
        };
        return new AnalysisResult(
            survey.ToJson,
            () => SurveyPrinter.Print(survey),
            () => SurveyCharts.Of(survey),
            survey.Warnings
        );
    }

    private static bool IsAboutSurvivors(FitWarning warning) => warning.Code == FitWarning.CohortNotExtinct;

    // The correction counts months from entry, so a date that is not known to the month is of no use to it.
    private static Lifetime[] Entrants(FitData data)
    {
        data.RequireIndividuals();
        List<ObservedLife> people = [.. data.People.Where(data.IsWanted)];
        Lifetime[] entrants =
        [
            .. people
                .Where(life => life is { OpeningAge: > 0, DateWidth: 0, HasAgeOnly: false, End.Spread: 0 })
                .Select(life => new Lifetime(
                    Math.Min(life.OpeningAge, life.End.Lowest),
                    life.End.Lowest,
                    life.Died,
                    life.BirthYear,
                    life.IsMale,
                    life.Population
                )),
        ];
        if (entrants.Length < people.Count)
        {
            StandardError.Say(
                entrants.Length > 0
                    ? $"{people.Count - entrants.Length:N0} people without an entry date, "
                        + "or with dates not known to the month, are left out."
                    : throw new SettingsException(
                        "fit survey needs the day on which each person entered, and nobody selected has one. "
                            + "Give a plain CSV file with an entry_date column, and last_seen_date for survivors."
                    )
            );
        }

        return entrants;
    }

    private static double? Months(double? months, Option option)
    {
        if (SurveyOptions.AreMonths(months))
        {
            return months;
        }

        throw new SettingsException($"{option.Name} must be from 0 to {SurveyOptions.MostMonths} months.");
    }

    private SurveyOptions Read(ParseResult parsed) =>
        new()
        {
            DelayMonths = Months(parsed.GetValue(_delay), _delay).GetValueOrDefault(),
            MissingMonths = Months(parsed.GetValue(_missing), _missing),
            ExpectedHazard = SurveyOptions.IsHazard(parsed.GetValue(_hazard))
                ? parsed.GetValue(_hazard)
                : throw new SettingsException(
                    $"{_hazard.Name} must be above 0 and at most {SurveyOptions.HighestHazard} deaths per person-year."
                ),
        };
}
