using MathNet.Numerics.LinearAlgebra;

namespace Mortality.Estimation.Optimisation;

/// <summary>Where a search ended.</summary>
/// <param name="Covariance">
/// The inverse of the observed information. Null unless the point is a strict local maximum.
/// </param>
internal sealed record Optimum(double[] Theta, double Value, Matrix<double>? Covariance)
{
    public bool Converged => Covariance is not null;

    public Estimate Estimate(Parameter parameter) =>
        StandardError(parameter.Gradient) is > 0 and < double.PositiveInfinity and double error
            ? new(parameter.Name, parameter.Value, error) { Interval95 = Wald(parameter, error) }
            : new(parameter.Name, parameter.Value, null);

    /// <summary>The standard error of a function of the parameters with this gradient, by the delta method.</summary>
    public double? StandardError(double[] gradient)
    {
        var slope = Vector<double>.Build.Dense(gradient);
        return Covariance is null ? null : Math.Sqrt(slope * Covariance * slope);
    }

    private static Interval Wald(Parameter parameter, double error)
    {
        Interval plain = Interval.Around(parameter.Value, error);
        if (parameter.MayBeZero)
        {
            return plain with { Low = Math.Max(plain.Low, 0) };
        }

        if (parameter.IsPositive)
        {
            return Interval.AroundLogarithm(parameter.Value, error / parameter.Value);
        }

        return plain;
    }
}
