using Mortality.Domain;

namespace Mortality.Reports.Charts;

internal static class PoissonInterval
{
    private const double Z = 1.959964;

    /// <summary>
    /// The 95% interval of a rate with deaths and exposure, by Byar's approximation to the exact Poisson limits
    /// (Breslow and Day 1987, section 2.2).
    /// </summary>
    public static (double Lower, double Upper) Of(AgeRate rate) =>
        (Limit(rate.Deaths, -Z) / rate.Exposure, Limit(rate.Deaths + 1, Z) / rate.Exposure);

    // A fraction of a death would give a negative limit.
    private static double Limit(double deaths, double z) =>
        Math.Max(0, deaths * Math.Pow(1 - (1 / (9 * deaths)) + (z / (3 * Math.Sqrt(deaths))), 3));
}
