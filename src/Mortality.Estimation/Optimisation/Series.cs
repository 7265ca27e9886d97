using System.Runtime.CompilerServices;

namespace Mortality.Estimation.Optimisation;

/// <summary>Quotients that are 0/0 where their argument is zero, as where a model meets the exponential.</summary>
internal static class Series
{
    // Inside this the closed forms cancel, and this many terms reach full precision.
    private const double Near = 0.05;
    private const int Terms = 14;

    private static readonly double[] ExpCoefficients =
    [
        .. Enumerable.Range(0, Terms + 1).Select(n => 1 / MathNet.Numerics.SpecialFunctions.Factorial(n + 1)),
    ];

    private static readonly double[] LogCoefficients =
    [
        .. Enumerable.Range(0, Terms + 1).Select(n => (n % 2 == 0 ? 1.0 : -1.0) / (n + 1)),
    ];

    /// <summary>(exp(u) - 1) / u, with two derivatives. The k-th is the integral of s^k exp(u s) over [0, 1].</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (double Value, double First, double Second) ExpQuotient(double u)
    {
        if (Math.Abs(u) < Near)
        {
            return Sum(u, ExpCoefficients);
        }

        double exp = Math.Exp(u);
        double inverse = 1 / u;
        double value = (exp - 1) * inverse;
        double first = (exp - value) * inverse;
        return (value, first, (exp - (2 * first)) * inverse);
    }

    /// <summary>ln(1 + u) / u for u above -1, with two derivatives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (double Value, double First, double Second) LogQuotient(double u)
    {
        if (Math.Abs(u) < Near)
        {
            return Sum(u, LogCoefficients);
        }

        double inverse = 1 / u;
        double slope = 1 / (1 + u);
        double value = Math.Log(1 + u) * inverse;
        double first = (slope - value) * inverse;
        return (value, first, (-(slope * slope) - (2 * first)) * inverse);
    }

    /// <summary>
    /// The mean of t on [0, 1] under the density exp(-decay t): the part of a year lived by those who die in it, at
    /// that constant hazard.
    /// </summary>
    public static double MeanFraction(double decay) =>
        Math.Abs(decay) < 0.01 ? 0.5 - (decay / 12) : (1 / decay) - (1 / (Math.Exp(decay) - 1));

    /// <summary>1 - exp(-H): the chance of dying under a cumulative hazard H.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dying(double cumulative) =>
        cumulative < 1e-3
            ? cumulative * (1 - (cumulative / 2 * (1 - (cumulative / 3 * (1 - (cumulative / 4))))))
            : 1 - Math.Exp(-cumulative);

    // Horner's rule, carrying the derivatives.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double, double, double) Sum(double u, double[] coefficients)
    {
        double value = 0;
        double first = 0;
        double second = 0;
        for (int n = Terms; n >= 0; n--)
        {
            second = (second * u) + (2 * first);
            first = (first * u) + value;
            value = (value * u) + coefficients[n];
        }

        return (value, first, second);
    }
}
