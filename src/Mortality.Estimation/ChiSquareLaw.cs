using MathNet.Numerics;

namespace Mortality.Estimation;

internal static class ChiSquareLaw
{
    /// <summary>
    /// The p-value of a statistic. It is the upper tail itself, since 1 less the distribution function ends at 1e-16.
    /// </summary>
    public static double UpperTail(double statistic, int degreesOfFreedom) =>
        double.IsFinite(statistic) ? SpecialFunctions.GammaUpperRegularized(degreesOfFreedom / 2.0, statistic / 2) : 0;
}
