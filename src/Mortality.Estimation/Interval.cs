namespace Mortality.Estimation;

/// <summary>A confidence interval. An end that the data do not bound is infinite, and null in JSON.</summary>
public readonly record struct Interval(double Low, double High)
{
    /// <summary>The 97.5% point of the normal law.</summary>
    internal const double Z95 = 1.959963984540054;

    /// <summary>Both ends included.</summary>
    public bool Contains(double value) => Low <= value && value <= High;

    /// <summary>Wald's 95% interval.</summary>
    internal static Interval Around(double value, double standardError) =>
        new(value - (Z95 * standardError), value + (Z95 * standardError));

    /// <summary>For a positive quantity: Wald's 95% interval of its logarithm, taken back.</summary>
    internal static Interval AroundLogarithm(double value, double errorOfLogarithm) =>
        new(value * Math.Exp(-Z95 * errorOfLogarithm), value * Math.Exp(Z95 * errorOfLogarithm));
}
