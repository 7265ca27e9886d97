using System.Globalization;
using Mortality.Estimation;

namespace Mortality.Cli.Fitting;

/// <summary>Intervals and p-values as people read them.</summary>
internal static class FitText
{
    public static string Of(Interval? interval, string format = "G4") =>
        interval is var (low, high) ? $"{End(low, format)} to {End(high, format)}" : "";

    public static string PValue(double p) => p < 0.0001 ? "<0.0001" : $"{p:0.0000}";

    private static string End(double value, string format) =>
        double.IsFinite(value) ? value.ToString(format, CultureInfo.InvariantCulture) : "no bound";
}
