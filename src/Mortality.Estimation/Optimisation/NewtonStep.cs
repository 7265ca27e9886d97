using MathNet.Numerics.LinearAlgebra;

namespace Mortality.Estimation.Optimisation;

/// <summary>
/// The step to the top of the local quadratic. Where that is not concave, each eigenvalue counts by its size, which
/// still leads uphill. Vectors are plain arrays: on so few parameters the library's operators cost more than the likelihood.
/// </summary>
internal sealed class NewtonStep
{
    private const double LongestStep = 10;

    /// <summary>Curvature below this cannot be told from rounding error.</summary>
    private const double Flat = 1e-12;

    private readonly Axis[] axes;

    private NewtonStep(Axis[] axes, double[] score)
    {
        this.axes = axes;
        Direction = new double[score.Length];
        foreach (Axis axis in axes)
        {
            double slope = Dot(axis.Vector, score);
            double reach = LongestStep / axis.Vector.Max(Math.Abs);
            double length = Math.Clamp(slope / Math.Max(Math.Abs(axis.Curvature), Flat), -reach, reach);
            Gain += length * slope / 2;
            for (int i = 0; i < score.Length; i++)
            {
                Direction[i] += length * axis.Vector[i];
            }
        }
    }

    public double[] Direction { get; }

    /// <summary>The rise in log-likelihood that the quadratic predicts.</summary>
    public double Gain { get; }

    /// <summary>Null where the derivatives overflow.</summary>
    public static NewtonStep? From(ILogLikelihood likelihood, double[] theta)
    {
        (double[] score, double[,] information) = likelihood.Derivatives(theta);
        int k = theta.Length;

        // A unit diagonal makes the eigenvalues independent of the parameters' units.
        double[] unit = [.. score.Select((_, i) => 1 / Math.Sqrt(Math.Max(Math.Abs(information[i, i]), Flat)))];
        var scaled = Matrix<double>.Build.Dense(k, k, (i, j) => information[i, j] * (unit[i] * unit[j]));
        if (!scaled.Enumerate().Concat(score).All(double.IsFinite))
        {
            return null;
        }

        var eigen = scaled.Evd(Symmetricity.Symmetric);
        Axis AxisOf(int column) => new([.. unit.Select((size, i) => size * eigen.EigenVectors[i, column])], eigen.EigenValues[column].Real);
        return new NewtonStep([.. Enumerable.Range(0, k).Select(AxisOf)], score);
    }

    /// <summary>The inverse of the information. Null unless the surface curves down in every direction.</summary>
    public Matrix<double>? Covariance() => axes.All(axis => axis.Curvature > Flat * (1 + Dot(axis.Vector, axis.Vector)))
        ? Matrix<double>.Build.Dense(axes.Length, axes.Length, (i, j) => axes.Sum(axis => axis.Vector[i] * axis.Vector[j] / axis.Curvature))
        : null;

    private static double Dot(double[] left, double[] right)
    {
        double sum = 0;
        for (int i = 0; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }

    private readonly record struct Axis(double[] Vector, double Curvature);
}
