using Mortality.Cli.Terminal;
using Mortality.Domain;
using Mortality.Estimation;
using Mortality.Estimation.Laws;

namespace Mortality.Cli.Fitting.Laws;

/// <summary>The fitted laws as tables for people, with the conclusion last.</summary>
internal sealed class LawsPrinter(LawStudy study)
{
    private const string None = "-";

    private readonly LawFit[] _ranked = [.. study.Models.OrderBy(fit => Math.Round(fit.Aic, 4))];

    public void Print()
    {
        string ages = study.Rates.Count > 0 ? $" at ages {study.Rates[0].Age} to {study.Rates[^1].Age}" : "";
        string censored =
            study.Comparison.Data.Censored >= 0.5 ? $", and {study.Comparison.Data.Censored:N0} censored" : "";
        Output.Line(
            $"{study.Comparison.Deaths:N0} {(study.Comparison.Deaths == 1 ? "death" : "deaths")}{ages}{censored}."
        );
        if (study.Best is { } best)
        {
            PrintRates(best);
            PrintEstimates();
            PrintSlowing();
            PrintCohorts();
            PrintRanking();
        }

        Output.Line($"Finding: {Wording.Of(study.Finding)}. {study.Conclusion}");
        PrintPower();
    }

    private static string Number(double? value, string format) =>
        value is { } number && double.IsFinite(number)
            ? number.ToString(Math.Abs(number) < 1e9 ? format : "G3", null)
            : None;

    private static string Hazard(double? value) => Number(value, value is > 0 and < 0.01 ? "0.000000" : "0.0000");

    private static string Name(LawFit fit) => fit.Converged ? fit.Model : $"{fit.Model} (not converged)";

    private static string Range(Interval? interval, string format) =>
        interval is null ? None : FitText.Of(interval, format);

    private void PrintRates(LawFit best)
    {
        LawFit shown = study.Comparison.ForReading(study.Comparison.Rival ?? best);
        Output.Line(
            study.IsOffCentred
                ? "Observed and fitted rates. The laws were fitted, and are given, at age + alpha."
                : "Observed and fitted rates, at mid-year. "
                    + $"Under {best.Title}, a yearly rate is really the hazard at age + alpha."
        );
        Output.Table(
            ["Age", "Deaths", "Exposure", "Observed", "Gompertz", shown.Title, "Its 95% band", "Smooth", "Alpha"],
            study.Rates.Select(rate =>
                new[]
                {
                    $"{rate.Age}",
                    $"{rate.Deaths:#,0.#}",
                    $"{rate.Exposure:N1}",
                    Hazard(rate.Rate),
                    Hazard(study.Comparison.GompertzFit?.FittedRate(rate.Age)),
                    Hazard(shown.FittedRate(rate.Age)),
                    shown.Band95(study.Comparison.Centres.Of(rate.Age)) is var (low, high)
                        ? $"{Hazard(low)} to {Hazard(high)}"
                        : None,
                    Hazard(study.Smooth?.Hazard(rate.Age + 0.5)),
                    Number(study.Alpha(rate.Age), "0.000"),
                }
            )
        );
    }

    private void PrintEstimates() =>
        Output.Table(
            ["Model", "Parameter", "Estimate", "Standard error", "95% interval"],
            _ranked
                .Select(study.Comparison.ForReading)
                .SelectMany(fit =>
                    fit.Estimates.Select(
                        (estimate, i) =>
                            new[]
                            {
                                i == 0 ? Name(fit) : "",
                                estimate.Name,
                                Number(estimate.Value, "G4"),
                                Number(estimate.StandardError, "G2"),
                                Range(estimate.Interval95, "G4"),
                            }
                    )
                )
        );

    private void PrintSlowing()
    {
        string[][] rows =
        [
            .. _ranked
                .Where(fit => !fit.OnBoundary || fit.Plateau is not null)
                .Select(SlowingRow)
                .Where(row => row[1..].Any(cell => cell != None)),
        ];
        if (rows.Length > 0)
        {
            Output.Line("The ages at which slowing starts, and the plateau. An age in brackets lies past the data.");
            Output.Table(
                ["Model", "mu'' negative", "Band leaves Gompertz", "Band falls below it", "Plateau", "95% interval"],
                rows
            );
        }
    }

    private string[] SlowingRow(LawFit fit)
    {
        SlowingOnset onset = study.Slowing(fit);
        return
        [
            fit.Model,
            Age(onset.Inflection),
            Age(onset.BandLeavesGompertz),
            Age(onset.BandFallsBelowGompertz),
            Number(fit.Plateau, "0.000"),
            fit is { Plateau: not null, Plateau95: null }
                ? "assumed"
                : Range(study.Comparison.ForReading(fit).Plateau95, "0.000"),
        ];
    }

    private string Age(double? age) =>
        age switch
        {
            null => None,
            _ when age <= study.Rates[0].Age => "from the start",
            _ when age > study.Rates[^1].Age + 1 => $"({age:0.0})",
            _ => $"{age:0.0}",
        };

    private void PrintCohorts()
    {
        if (study.Cohorts.Count == 0)
        {
            return;
        }

        Output.Line(
            "Single cohorts. The lead is Gompertz's AIC less that of the best converged law that slows: "
                + "over 2 favours slowing."
        );
        Output.Table(
            ["Born", "Deaths", "Best law", "Lead", "Gompertz b", "95% interval", "Warnings"],
            study.Cohorts.Select(cohort =>
                new[]
                {
                    $"{cohort.BirthYear}",
                    $"{cohort.Deaths:N0}",
                    cohort.Best?.Model ?? None,
                    Number(cohort.SlowingLead, "0.0;-0.0;0.0"),
                    Number(cohort.GompertzSlope?.Value, "0.0000"),
                    Range(cohort.GompertzSlope?.Interval95, "0.000"),
                    string.Join(", ", cohort.Warnings.Select(warning => warning.Code).Distinct()),
                }
            )
        );
    }

    private void PrintRanking()
    {
        Output.Line(
            "The models by AIC. A gap of at most 2 is strong support, and over 10 is none. A small p means a poor fit."
        );
        Output.Table(
            ["Model", "Log-likelihood", "AIC", "Gap", "BIC", "Chi-square", "df", "p", "RMSE"],
            _ranked.Select(fit =>
                new[]
                {
                    fit.Converged ? fit.Model : $"{fit.Model} *",
                    $"{fit.LogLikelihood:0.00}",
                    $"{fit.Aic:0.00}",
                    $"{Math.Max(0, fit.Aic - _ranked[0].Aic):0.00}",
                    $"{fit.Bic:0.00}",
                    Number(fit.ChiSquare, "0.0"),
                    $"{fit.DegreesOfFreedom}",
                    fit.ChiSquareP is { } p ? FitText.PValue(p) : None,
                    Number(fit.Rmse, "0.0000"),
                }
            )
        );
        if (_ranked.Any(fit => !fit.Converged))
        {
            Output.Line("* Did not converge.");
        }

        if (!study.Comparison.Models.Contains(_ranked[0]))
        {
            Output.Line($"{_ranked[0].Title} has the lowest AIC of all. What follows compares the five laws only.");
        }
    }

    private void PrintPower()
    {
        if (study.Power is { } power)
        {
            string role = power.Law == study.Best ? "" : ", the best converged law that slows,";
            Output.Line(
                $"Power of AIC: if {power.Law.Title}{role} were true, "
                    + $"it would beat Gompertz in {power.Power:0.0%} of {power.Plan.Count:N0} such samples."
            );
        }
    }
}
