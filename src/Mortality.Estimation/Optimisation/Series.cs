namespace Mortality.Estimation.Optimisation;

/// <summary>Two quotients that are 0/0 where a model meets the exponential, each with its first two derivatives.</summary>
internal static class Series
{
    // Inside this the closed forms cancel, and this many terms reach full precision.
    private const double Near = 0.05;
    private const int Terms = 14;

    /// <summary>(exp(u) - 1) / u. Its k-th derivative is the integral of s^k exp(u s) over [0, 1].</summary>
    public static (double Value, double First, double Second) ExpQuotient(double u)
    {
        if (Math.Abs(u) < Near)
        {
            return Sum(u, n => 1 / MathNet.Numerics.SpecialFunctions.Factorial(n + 1));
        }

        double value = (Math.Exp(u) - 1) / u;
        double first = (Math.Exp(u) - value) / u;
        return (value, first, (Math.Exp(u) - (2 * first)) / u);
    }

    /// <summary>ln(1 + u) / u, for u above -1.</summary>
    public static (double Value, double First, double Second) LogQuotient(double u)
    {
        if (Math.Abs(u) < Near)
        {
            return Sum(u, n => (n % 2 == 0 ? 1.0 : -1.0) / (n + 1));
        }

        double value = Math.Log(1 + u) / u;
        double first = ((1 / (1 + u)) - value) / u;
        return (value, first, ((-1 / ((1 + u) * (1 + u))) - (2 * first)) / u);
    }

    // Horner's rule, carrying the derivatives.
    private static (double, double, double) Sum(double u, Func<int, double> coefficient)
    {
        (double value, double first, double second) = (0, 0, 0);
        for (int n = Terms; n >= 0; n--)
        {
            (value, first, second) = ((value * u) + coefficient(n), (first * u) + value, (second * u) + (2 * first));
        }

        return (value, first, second);
    }
}
