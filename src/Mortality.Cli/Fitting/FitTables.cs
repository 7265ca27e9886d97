using Mortality.Cli.Terminal;
using Mortality.Estimation;
using Mortality.Estimation.Hazards;
using Mortality.Estimation.Laws;
using Mortality.Estimation.Tails;

namespace Mortality.Cli.Fitting;

/// <summary>Fits as people read them, best first.</summary>
internal static class FitTables
{
    private const string Estimates = "Estimates (standard error)";

    public static void Print(LawComparison laws)
    {
        LawFit[] fits = [.. laws.Models.Concat(laws.FrailtyModels).OrderBy(fit => fit.Aic)];
        Output.Line($"{laws.Deaths:N0} deaths.");
        Output.Table(
            ["Model", "AIC", "Gap", "BIC", "Chi-square", Estimates],
            fits.Select(fit => new[] { fit.Model, $"{fit.Aic:0.00}", $"{fit.Aic - fits[0].Aic:0.00}", $"{fit.Bic:0.00}", $"{fit.ChiSquare:0.0}", Describe(fit.Estimates, fit.Converged) }));
        Output.Line(laws.Conclusion);
        Print(laws.AllWarnings);
    }

    public static void Print(HazardComparison hazards)
    {
        HazardFit[] fits = [.. hazards.Models.OrderBy(fit => fit.Aic)];
        Output.Line($"{hazards.Deaths:N0} deaths{(fits.Length > 0 ? $", cohorts centred on {hazards.Centre}" : "")}.");
        Output.Table(
            ["Baseline", "AIC", "Gap", Estimates],
            fits.Select(fit => new[] { fit.Baseline, $"{fit.Aic:0.00}", $"{fit.Aic - fits[0].Aic:0.00}", Describe(fit.Estimates, fit.Converged) }));
        Output.Table(
            ["Dropped from the fullest model", "Likelihood ratio", "df", "p"],
            hazards.Tests.Select(test => new[] { test.Term, $"{test.Statistic:0.00}", $"{test.DegreesOfFreedom}", test.P < 0.0001 ? "<0.0001" : $"{test.P:0.0000}" }));
        Print(hazards.Warnings);
    }

    public static void Print(TailComparison tail)
    {
        Output.Line($"{tail.Deaths:N0} deaths.{(tail.MeanIgnoringTruncation is { } mean ? $" Ignoring truncation, they lived {mean:0.000} years past the threshold on average." : "")}");
        Output.Table(
            ["Model", "Log-likelihood", "AIC", Estimates, ""],
            tail.Models.OrderBy(fit => fit.Aic).Select(fit => new[]
            {
                fit.Model, $"{fit.LogLikelihood:0.00}", $"{fit.Aic:0.00}", Describe(fit.Estimates, fit.Converged),
                fit.Profile95 is var (low, high) ? $"95% profile interval {low ?? 0:0.000} to {(high is null ? "no bound" : $"{high:0.000}")}" : fit.Limit is { } limit ? $"limit of life {limit:0.0}" : "",
            }));
        Print(tail.Warnings);
    }

    private static void Print(IEnumerable<FitWarning> warnings)
    {
        foreach (FitWarning warning in warnings)
        {
            Output.Line($"Warning ({warning.Code}): {warning.Message}");
        }
    }

    private static string Describe(IEnumerable<Estimate> estimates, bool converged) =>
        string.Join(", ", estimates.Select(e => $"{e.Name} {e.Value:G4}{(e.StandardError is { } error ? $" ({error:G2})" : "")}")) + (converged ? "" : "; not converged");
}
