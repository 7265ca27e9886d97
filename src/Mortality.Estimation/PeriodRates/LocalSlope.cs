using MathNet.Numerics.RootFinding;

namespace Mortality.Estimation.PeriodRates;

/// <summary>
/// A straight line in log mortality through a window of consecutive ages, with triangular weights about the middle one.
/// </summary>
internal static class LocalSlope
{
    private const double Steepest = 5;

    /// <summary>
    /// By local Poisson likelihood, so ages count by their deaths and an age with none needs no logarithm.
    /// </summary>
    public static (double Slope, double Error)? OfDeaths(IReadOnlyList<(double Deaths, double Exposure)> ages)
    {
        int half = ages.Count / 2;
        double Sum(Func<int, double> term) => Enumerable.Range(-half, ages.Count).Sum(x => Weight(x, half) * term(x));
        double Expected(int x, double b) => ages[x + half].Exposure * Math.Exp(b * x);

        // With the level profiled out, the fitted deaths must have the mean age of those observed.
        double deaths = Sum(x => ages[x + half].Deaths);
        double mean = Sum(x => x * ages[x + half].Deaths) / deaths;
        if (
            !Brent.TryFindRoot(
                b => (Sum(x => x * Expected(x, b)) / Sum(x => Expected(x, b))) - mean,
                -Steepest,
                Steepest,
                1e-10,
                200,
                out double slope
            )
        )
        {
            return null;
        }

        // The sandwich formula, since the weights are not counts of observations.
        double level = deaths / Sum(x => Expected(x, slope));
        double Information(int x) => (x - mean) * (x - mean) * level * Expected(x, slope);
        return (slope, Math.Sqrt(Sum(x => Weight(x, half) * Information(x))) / Sum(Information));
    }

    /// <summary>By least squares.</summary>
    public static double OfRates(IReadOnlyList<double> rates)
    {
        int half = rates.Count / 2;
        IEnumerable<int> offsets = Enumerable.Range(-half, rates.Count);
        return offsets.Sum(x => Weight(x, half) * x * Math.Log(rates[x + half]))
            / offsets.Sum(x => Weight(x, half) * x * x);
    }

    private static double Weight(int offset, int half) => 1 - (Math.Abs(offset) / (half + 1.0));
}
