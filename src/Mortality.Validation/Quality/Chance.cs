using MathNet.Numerics;

namespace Mortality.Validation.Quality;

/// <summary>The one-sided tests that the indicators share. Counts may be fractional.</summary>
internal static class Chance
{
    // A report holds about ten tests for each population, so the usual 5% would often raise a false alarm.
    public const double Level = 0.001;

    public static bool IsUnlikely(double? p) => p < Level;

    /// <summary>The binomial probability of this many or more.</summary>
    public static double AtLeast(double count, double total, double share) =>
        count <= 0 ? 1 : SpecialFunctions.BetaRegularized(count, total - count + 1, share);

    /// <summary>The binomial probability of this many or fewer.</summary>
    public static double AtMost(double count, double total, double share) => AtLeast(total - count, total, 1 - share);
}
