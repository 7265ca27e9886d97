using Mortality.Cli.Terminal;
using Mortality.Estimation;
using Mortality.Estimation.Tails;

namespace Mortality.Cli.Fitting.Tails;

/// <summary>A tail study as people read it.</summary>
internal static class TailPrinter
{
    public static void Print(TailStudy study)
    {
        TailComparison tail = study.Comparison;
        string censored = tail.Censored > 0 ? $", and {tail.Censored:N0} censored" : "";
        Output.Line(
            $"{tail.Deaths:N0} deaths from age "
                + $"{tail.Threshold}{censored}{(tail.DeathsOutsideWindow > 0 ? $"; {tail.DeathsOutsideWindow:N0} more fell outside the window" : "")}."
        );
        if (tail.MeanIgnoringTruncation is { } mean)
        {
            Output.Line($"Ignoring truncation, they lived {mean:0.000} years past the threshold on average.");
        }

        if (tail.Models.Count > 0)
        {
            Output.Table(
                ["Model", "Log-likelihood", "AIC", "Parameter", "Estimate", "Standard error", "95% profile interval"],
                tail.Models.SelectMany(Rows)
            );
            Array.ForEach(TailConclusion.Sentences(study), Output.Line);
            PrintTests(study);
            PrintRejected(study);
            PrintAges(study);
            PrintRecords(study);
        }
    }

    private static IEnumerable<string[]> Rows(TailFit fit) =>
        fit.Estimates.Select(
            string[] (estimate, i) =>
                [
                    .. i == 0 ? [fit.Model, $"{fit.LogLikelihood:0.00}", $"{fit.Aic:0.00}"] : Enumerable.Repeat("", 3),
                    estimate.Name,
                    $"{estimate.Value:G4}",
                    $"{estimate.StandardError:G2}",
                    fit.Converged ? FitText.Of(estimate.Interval95) : "not converged",
                ]
        );

    private static void PrintTests(TailStudy study) =>
        Output.Table(
            ["Model", "Likelihood ratio to exponential", "p", "Chi-square of fit", "Degrees of freedom", "p"],
            study.FitTests.Select(
                string[] (fit) =>
                    [
                        fit.Model,
                        .. study.Comparison.Tests.FirstOrDefault(test => test.Model == fit.Model) is { } ratio
                            ? [$"{ratio.Statistic:0.00}", FitText.PValue(ratio.PValue)]
                            : Enumerable.Repeat("", 2),
                        $"{fit.ChiSquare:0.00}",
                        $"{fit.DegreesOfFreedom}",
                        fit.PValue is { } p ? FitText.PValue(p) : "too few classes",
                    ]
            )
        );

    private static void PrintRejected(TailStudy study)
    {
        string[] rejected = [.. study.FitTests.Where(test => test.PValue < 0.01).Select(test => test.Model)];
        if (rejected.Length > 0)
        {
            Output.Line(
                $"Fitting badly (p < 0.01): {string.Join(", ", rejected)}. "
                    + "Try a higher --from-age before you trust a limit or a record."
            );
        }
    }

    private static void PrintAges(TailStudy study)
    {
        Output.Line("From each threshold, with 95% intervals. Survival to it is the nonparametric estimate.");
        Output.Table(
            ["Threshold", "Deaths", "Survival", "Exponential scale", "Pareto shape"],
            study.Thresholds.Select(
                string[] (fit) =>
                    [
                        $"{fit.Threshold}",
                        $"{fit.Deaths:N0}",
                        $"{study.Nonparametric?.Survival(fit.Threshold):0.00000}",
                        Cell(fit.Scale),
                        Cell(fit.Shape),
                    ]
            )
        );
    }

    private static string Cell(Estimate? estimate) =>
        estimate is null ? "no fit" : $"{estimate.Value:0.000} ({FitText.Of(estimate.Interval95, "0.000")})";

    private static void PrintRecords(TailStudy study)
    {
        if (study.Records is [var first, ..])
        {
            Output.Line(
                $"The chance that at least one of {first.People:N0} people who reach {study.Comparison.Threshold} "
                    + $"lives past {first.Age:0.00}:"
            );
            Output.Table(
                ["Model", "Chance", "95% profile interval"],
                study.Records.Select(
                    string[] (record) => [record.Model, $"{record.Chance:G3}", FitText.Of(record.Interval95, "G3")]
                )
            );
        }
    }
}
