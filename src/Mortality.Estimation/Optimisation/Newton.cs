using MathNet.Numerics.LinearAlgebra;

namespace Mortality.Estimation.Optimisation;

/// <summary>Newton's method with step halving. Where the surface is not concave, each eigenvalue counts by its size.</summary>
internal static class Newton
{
    private const int MaxIterations = 300;
    private const int MaxHalvings = 40;
    private const int MaxFinishingSteps = 6;
    private const double NegligibleGain = 1e-10;
    private const double NegligibleStep = 1e-7;
    private const double LongestStep = 10;

    /// <summary>Curvature below this cannot be told from rounding error.</summary>
    private const double Flat = 1e-12;

    public static Optimum Maximise(ILogLikelihood likelihood, double[] start)
    {
        double[] theta = start;
        double value = likelihood.Value(theta);
        int finishingSteps = 0;

        // Near a maximum the gain and the step vanish together. On a ridge that rises for ever only the gain does,
        // so a few more steps tell the two apart.
        for (int i = 0; i < MaxIterations && finishingSteps < MaxFinishingSteps; i++)
        {
            if (StepFrom(likelihood, theta) is not { } step)
            {
                break;
            }

            if (step.Direction.InfinityNorm() < NegligibleStep)
            {
                double[] last = Move(theta, step.Direction, 1);
                return new Optimum(last, likelihood.Value(last), step.Covariance);
            }

            bool finishing = step.Gain < NegligibleGain;
            finishingSteps += finishing ? 1 : 0;
            if (Climb(likelihood, theta, step.Direction, finishing ? value - NegligibleGain : value) is not { } higher)
            {
                break;
            }

            (theta, value) = higher;
        }

        return new Optimum(theta, value, Covariance: null);
    }

    private static Step? StepFrom(ILogLikelihood likelihood, double[] theta)
    {
        (double[] slopes, double[,] information) = likelihood.Derivatives(theta);
        int k = theta.Length;
        var score = Vector<double>.Build.Dense(slopes);

        // A unit diagonal makes the eigenvalues independent of the parameters' units.
        var unit = Vector<double>.Build.Dense(k, i => 1 / Math.Sqrt(Math.Max(Math.Abs(information[i, i]), Flat)));
        var scaled = Matrix<double>.Build.Dense(k, k, (i, j) => information[i, j] * (unit[i] * unit[j]));
        if (!scaled.ForAll(double.IsFinite) || !score.ForAll(double.IsFinite))
        {
            return null;
        }

        var eigen = scaled.Evd(Symmetricity.Symmetric);
        var direction = Vector<double>.Build.Dense(k);
        var covariance = Matrix<double>.Build.Dense(k, k);
        bool concave = true;
        for (int i = 0; i < k; i++)
        {
            var axis = eigen.EigenVectors.Column(i).PointwiseMultiply(unit);
            double curvature = eigen.EigenValues[i].Real;
            double size = Math.Max(Math.Abs(curvature), Flat);
            double reach = LongestStep / axis.InfinityNorm();
            direction += axis * Math.Clamp(axis * score / size, -reach, reach);
            covariance += axis.OuterProduct(axis / size);
            concave &= curvature > Flat * (1 + (axis * axis));
        }

        return new Step(direction, direction * score / 2, concave ? covariance : null);
    }

    private static (double[] Theta, double Value)? Climb(
        ILogLikelihood likelihood, double[] theta, Vector<double> direction, double floor)
    {
        for (int halvings = 0; halvings < MaxHalvings; halvings++)
        {
            double[] trial = Move(theta, direction, Math.ScaleB(1, -halvings));
            double value = likelihood.Value(trial);
            if (value > floor)
            {
                return (trial, value);
            }
        }

        return null;
    }

    private static double[] Move(double[] theta, Vector<double> direction, double length) =>
        [.. theta.Select((value, i) => value + (length * direction[i]))];

    private sealed record Step(Vector<double> Direction, double Gain, Matrix<double>? Covariance);
}
