using MathNet.Numerics.LinearAlgebra;

namespace Mortality.Estimation.Optimisation;

/// <summary>
/// The step to the top of the local quadratic. Where that is not concave, each eigenvalue counts by its size, which
/// still leads uphill. Vectors are plain arrays: on so few parameters the library's operators cost more than the
/// likelihood.
/// </summary>
internal sealed class NewtonStep
{
    private const double LongestStep = 10;

    /// <summary>Curvature below this cannot be told from rounding error.</summary>
    private const double Flat = 1e-12;

    /// <summary>
    /// An axis that keeps less than this share of its parameter's curvature is left to the eigenvalues.
    /// </summary>
    private const double WellConditioned = 1e-6;

    private readonly Axis[] axes;
    private readonly bool isCutShort;

    private NewtonStep(Axis[] axes, double[] score)
    {
        this.axes = axes;
        Direction = new double[score.Length];
        foreach (Axis axis in axes)
        {
            double slope = Dot(axis.Vector, score);
            double reach = LongestStep / Longest(axis.Vector);
            double length = Math.Clamp(slope / Math.Max(Math.Abs(axis.Curvature), Flat), -reach, reach);
            isCutShort |= Math.Abs(length) >= reach;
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
        return
            ConjugateAxes(information) is { } conjugate
            && new NewtonStep(conjugate, score) is { isCutShort: false } step
            && double.IsFinite(step.Gain)
            ? step
            : AlongEigenvectors(score, information);
    }

    /// <summary>The size of the largest entry.</summary>
    public static double Longest(ReadOnlySpan<double> vector)
    {
        double longest = 0;
        foreach (double entry in vector)
        {
            longest = Math.Max(longest, Math.Abs(entry));
        }

        return longest;
    }

    // Cholesky's factorisation, as Gram-Schmidt. Near a maximum it gives the same step as the eigenvectors, at a small
    // part of the cost.
    private static Axis[]? ConjugateAxes(double[,] information)
    {
        int k = information.GetLength(0);
        var found = new Axis[k];
        for (int i = 0; i < k; i++)
        {
            double[] vector = new double[k];
            vector[i] = 1;
            double curvature = information[i, i];
            for (int j = 0; j < i; j++)
            {
                double overlap = 0;
                for (int m = 0; m <= j; m++)
                {
                    overlap += information[i, m] * found[j].Vector[m];
                }

                double share = overlap / found[j].Curvature;
                curvature -= share * overlap;
                for (int m = 0; m <= j; m++)
                {
                    vector[m] -= share * found[j].Vector[m];
                }
            }

            if (!(curvature > WellConditioned * Math.Max(information[i, i], 1)))
            {
                return null;
            }

            found[i] = new Axis(vector, curvature);
        }

        return found;
    }

    private static NewtonStep? AlongEigenvectors(double[] score, double[,] information)
    {
        int k = score.Length;

        // A unit diagonal makes the eigenvalues independent of the parameters' units.
        double[] unit = [.. score.Select((_, i) => 1 / Math.Sqrt(Math.Max(Math.Abs(information[i, i]), Flat)))];
        var scaled = Matrix<double>.Build.Dense(k, k, (i, j) => information[i, j] * (unit[i] * unit[j]));
        if (!scaled.Enumerate().Concat(score).All(double.IsFinite))
        {
            return null;
        }

        var eigen = scaled.Evd(Symmetricity.Symmetric);
        Axis AxisOf(int column) =>
            new([.. unit.Select((size, i) => size * eigen.EigenVectors[i, column])], eigen.EigenValues[column].Real);
        return new NewtonStep([.. Enumerable.Range(0, k).Select(AxisOf)], score);
    }

    /// <summary>The inverse of the information. Null unless the surface curves down in every direction.</summary>
    public Matrix<double>? Covariance() =>
        axes.All(axis => axis.Curvature > Flat * (1 + Dot(axis.Vector, axis.Vector)))
            ? Matrix<double>.Build.Dense(axes.Length, axes.Length, (i, j) =>
                axes.Sum(axis => axis.Vector[i] * axis.Vector[j] / axis.Curvature)
            )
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
