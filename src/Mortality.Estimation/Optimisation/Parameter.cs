namespace Mortality.Estimation.Optimisation;

/// <param name="Gradient">Of the value by the working parameters, for its standard error.</param>
internal sealed record Parameter(string Name, double Value, double[] Gradient, bool IsPositive = false)
{
    /// <summary>Zero is a value that it can take, so its interval is not built on the logarithm.</summary>
    public bool MayBeZero { get; private init; }

    public static Parameter Plain(string name, double[] theta, int index) =>
        new(name, theta[index], Along(theta, index, 1));

    public static Parameter FromLogarithm(string name, double[] theta, int index) =>
        new(name, Math.Exp(theta[index]), Along(theta, index, Math.Exp(theta[index])), IsPositive: true);

    public static Parameter NotNegative(string name, double[] theta, int index) =>
        FromLogarithm(name, theta, index) with
        {
            MayBeZero = true,
        };

    private static double[] Along(double[] theta, int index, double slope) =>
        [.. theta.Select((_, i) => i == index ? slope : 0)];
}
