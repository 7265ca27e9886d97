using MathNet.Numerics;

namespace Mortality.Estimation.Projections;

/// <summary>The log-linear trend of one age's probability of dying.</summary>
/// <param name="Start">The q in the last fitted year from which the projection starts.</param>
/// <param name="Slope">
/// The yearly change in ln q, negative for a fall. Null where too few years had deaths: the age is then held at its
/// mean.
/// </param>
/// <param name="Years">The number of years with a q above zero.</param>
public sealed record AgeTrend(int Age, double Start, double? Slope, int Years)
{
    /// <summary>
    /// Least squares on ln q. A q of zero has no logarithm, and one of 1 only marks the end of a table.
    /// </summary>
    internal static AgeTrend Fit(int age, IReadOnlyList<(int Year, double Q)> history, int lastYear, JumpOff jumpOff)
    {
        (int Year, double Q)[] usable = [.. history.Where(point => point.Q is > 0 and < 1)];
        if (usable.Length < 2 || 2 * usable.Length <= history.Count)
        {
            return new AgeTrend(age, history.Select(point => point.Q).DefaultIfEmpty(1).Average(), null, usable.Length);
        }

        double[] times = [.. usable.Select(point => (double)(point.Year - lastYear))];
        (double intercept, double slope) = MathNet.Numerics.Fit.Line(
            times,
            [.. usable.Select(point => Math.Log(point.Q))]
        );

        // The line runs through the years with deaths alone, so by itself it would overstate the level.
        double shareWithDeaths = (double)history.Count(point => point.Q > 0) / history.Count;
        bool observed = jumpOff == JumpOff.Observed && usable[^1].Year == lastYear;
        double start = observed ? usable[^1].Q : Math.Exp(intercept) * shareWithDeaths;
        return new AgeTrend(age, Math.Min(start, 1), slope.AlmostEqual(0, 1e-12) ? 0 : slope, usable.Length);
    }
}
