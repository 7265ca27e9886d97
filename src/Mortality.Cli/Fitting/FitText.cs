using Mortality.Cli.Terminal;
using Mortality.Estimation;

namespace Mortality.Cli.Fitting;

/// <summary>Estimates, intervals and warnings as people read them.</summary>
internal static class FitText
{
    public const string EstimatesHeading = "Estimates (standard error)";

    public static string Of(IEnumerable<Estimate> estimates, bool converged) =>
        string.Join(", ", estimates.Select(e => $"{e.Name} {e.Value:G4}{(e.StandardError is { } error ? $" ({error:G2})" : "")}")) + (converged ? "" : "; not converged");

    public static string Of(Interval? interval, string format = "G4") => interval is var (low, high) ? $"{End(low, format)} to {End(high, format)}" : "";

    public static string PValue(double p) => p < 0.0001 ? "<0.0001" : $"{p:0.0000}";

    public static void Print(IEnumerable<FitWarning> warnings)
    {
        foreach (FitWarning warning in warnings)
        {
            Output.Line($"Warning ({warning.Code}): {warning.Message}");
        }
    }

    private static string End(double value, string format) => double.IsFinite(value) ? value.ToString(format, System.Globalization.CultureInfo.InvariantCulture) : "no bound";
}
