using Mortality.Cli.Terminal;
using Mortality.Estimation.Hazards;
using Mortality.Estimation.Surveys;

namespace Mortality.Cli.Fitting.Surveys;

internal static class SurveyPrinter
{
    public static void Print(SurveyCorrection survey)
    {
        Output.Line(
            survey.People == 0
                ? "Nobody is selected."
                : $"{survey.People:N0} people entered at a mean age of {survey.MeanEntryAge:0.0}, "
                    + $"and {survey.Deaths:N0} of them died."
        );
        PrintMonths(survey);
        PrintAges(survey);
        Output.Table(
            ["Gompertz fit", $"a, at age {survey.FirstAge}", "95% interval", "b", "95% interval"],
            [.. Row("From entry", survey.Seen), .. Row("Entry delayed", survey.Refit)]
        );
        Conclude(survey);
    }

    private static string Months(double months) => $"{months:0.##} month{(months == 1 ? "" : "s")}";

    private static void PrintMonths(SurveyCorrection survey)
    {
        if (survey.HazardAtEntry is { } hazard)
        {
            Output.Line(
                $"The expected hazard at entry is {hazard:0.000} a year, "
                    + $"{(survey.Options.ExpectedHazard is null ? "from the Gompertz refit" : "as given")}."
            );
        }

        Output.Table(
            ["Month", "At risk", "Deaths", "Expected", "Survival at its end", "Expected", "Scaled"],
            survey.Months.Select(month =>
                new[]
                {
                    $"{month.Month}",
                    $"{month.AtRisk:N0}",
                    $"{month.Deaths:N0}",
                    $"{month.ExpectedDeaths:N1}",
                    $"{month.Survival:0.0000}",
                    $"{month.ExpectedSurvival:0.0000}",
                    $"{survey.Factor?.Value * month.ExpectedSurvival:0.0000}",
                }
            )
        );
    }

    private static void PrintAges(SurveyCorrection survey)
    {
        if (survey.People > 0)
        {
            string corrected = survey.MissingMonths is { } missing
                ? $" corrected for {Months(missing)} of missing deaths,"
                : "";
            Output.Line(
                $"The hazard as seen,{corrected} and with entry delayed by {Months(survey.Options.DelayMonths)}:"
            );
        }

        Output.Table(
            ["Age", "Deaths", "Person-years", "Seen", "Corrected", "Delayed", "Refit at mid-year", "95% interval"],
            survey.Ages.Select(age =>
                new[]
                {
                    $"{age.Age}",
                    $"{age.Seen.Deaths:N0}",
                    $"{age.Seen.Exposure:N1}",
                    $"{age.Seen.Rate:0.000}",
                    $"{age.Corrected:0.000}",
                    $"{age.Delayed.Rate:0.000}",
                    $"{survey.Refit?.Hazard(age.Age + 0.5):0.000}",
                    FitText.Of(survey.Refit?.HazardInterval(age.Age + 0.5), "0.000"),
                }
            )
        );
    }

    private static string[][] Row(string name, HazardFit? fit) =>
        fit?.Estimates is [var a, var b]
            ?
            [
                [
                    name,
                    $"{a.Value:0.0000}",
                    FitText.Of(a.Interval95, "0.0000"),
                    $"{b.Value:0.0000}",
                    FitText.Of(b.Interval95, "0.0000"),
                ],
            ]
            : [];

    private static void Conclude(SurveyCorrection survey)
    {
        if (survey is not { Factor: { } factor, Missed: { } missed })
        {
            return;
        }

        Output.Line($"The expected survival fits months 1 to 4 when scaled by {factor.Value:0.0000}.");
        Output.Line($"That puts the people missed at {missed.Value:N1}.");
        if (missed.Interval95 is { } interval)
        {
            Output.Line(
                $"95% intervals: {FitText.Of(factor.Interval95, "0.0000")} for the factor, "
                    + $"and {FitText.Of(interval, "N1")} for the people."
            );
            Output.Line(
                interval switch
                {
                    { Low: > 0 } => "Early deaths are missing, so the hazard as seen is too low.",
                    { High: < 0 } => "More died early than expected, so there is no sign that anyone was missed.",
                    _ => "The interval includes zero, so the data do not show that anyone was missed.",
                }
            );
        }
    }
}
