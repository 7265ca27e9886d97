using MathNet.Numerics.LinearAlgebra;

namespace Mortality.Estimation.Optimisation;

/// <summary>Where a search ended.</summary>
/// <param name="Covariance">The inverse of the observed information. Null unless the point is a strict local maximum.</param>
internal sealed record Optimum(double[] Theta, double Value, Matrix<double>? Covariance)
{
    public bool Converged => Covariance is not null;

    public Estimate Estimate(Parameter parameter) => StandardError(parameter.Gradient) is > 0 and < double.PositiveInfinity and double error
        ? new(parameter.Name, parameter.Value, error)
        {
            Interval95 = parameter.IsPositive ? Interval.AroundLogarithm(parameter.Value, error / parameter.Value) : Interval.Around(parameter.Value, error),
        }
        : new(parameter.Name, parameter.Value, null);

    /// <summary>The standard error of a function of the parameters with this gradient, by the delta method.</summary>
    public double? StandardError(double[] gradient)
    {
        var slope = Vector<double>.Build.Dense(gradient);
        return Covariance is null ? null : Math.Sqrt(slope * Covariance * slope);
    }
}
