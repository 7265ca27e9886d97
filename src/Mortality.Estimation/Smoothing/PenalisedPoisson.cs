using MathNet.Numerics.LinearAlgebra;

namespace Mortality.Estimation.Smoothing;

/// <param name="Covariance">The inverse of the penalised information.</param>
internal sealed record SplineFit(
    double Lambda,
    double[] Coefficients,
    double[,] Covariance,
    double Deviance,
    double DegreesOfFreedom,
    bool Converged
);

/// <summary>
/// Minimises the Poisson deviance plus lambda times the squared second differences of the coefficients (Eilers and Marx
/// 1996).
/// </summary>
internal sealed class PenalisedPoisson(SplineBasis basis, ISplineData data)
{
    private const int MaxIterations = 100;
    private const double NegligibleStep = 1e-7;

    /// <summary>Below this a Newton step is safe, and what it gains may be lost in rounding error.</summary>
    private const double SafeStep = 1e-3;

    private readonly SplineRow[] differences =
    [
        .. Enumerable.Range(0, basis.Count - 2).Select(first => new SplineRow(first, [1, -2, 1])),
    ];

    /// <summary>The coefficients of a constant hazard at the crude rate.</summary>
    public double[] Flat => [.. Enumerable.Repeat(Math.Log(data.CrudeRate), basis.Count)];

    public SplineFit Fit(double lambda, double[] start)
    {
        double[] coefficients = start;
        for (int i = 1; ; i++)
        {
            (double[] score, double[,] ofData) = data.Derivatives(coefficients);
            double[,] information = (double[,])ofData.Clone();
            foreach (SplineRow difference in differences)
            {
                difference.AddTo(score, -lambda * difference.Times(coefficients), information, lambda);
            }

            var factor = Matrix<double>.Build.DenseOfArray(information).Cholesky();
            double[] step = factor.Solve(Vector<double>.Build.Dense(score)).AsArray();
            coefficients = Descend(coefficients, step, lambda);
            bool converged = step.Max(Math.Abs) < NegligibleStep;
            if (converged || i == MaxIterations)
            {
                double[,] covariance = Inverse(factor.Solve);
                double degreesOfFreedom = covariance
                    .Cast<double>()
                    .Zip(ofData.Cast<double>(), (variance, weight) => variance * weight)
                    .Sum();
                return new SplineFit(
                    lambda,
                    coefficients,
                    covariance,
                    data.Deviance(coefficients),
                    degreesOfFreedom,
                    converged
                );
            }
        }
    }

    // Column by column: the library would share a whole matrix out among threads, which costs more than it saves here.
    private double[,] Inverse(Func<Vector<double>, Vector<double>> solve) =>
        Matrix<double>
            .Build.DenseOfColumnVectors(
                Enumerable
                    .Range(0, basis.Count)
                    .Select(column => solve(Vector<double>.Build.Dense(basis.Count, i => i == column ? 1 : 0)))
            )
            .ToArray();

    private double[] Descend(double[] from, double[] step, double lambda)
    {
        double ceiling = PenalisedDeviance(from, lambda);
        double longest = step.Max(Math.Abs);
        for (double length = 1; ; length /= 2)
        {
            double[] trial = [.. from.Select((value, i) => value + (length * step[i]))];
            if (!(length * longest > SafeStep) || PenalisedDeviance(trial, lambda) < ceiling)
            {
                return trial;
            }
        }
    }

    private double PenalisedDeviance(double[] coefficients, double lambda) =>
        data.Deviance(coefficients)
        + (lambda * differences.Sum(difference => Math.Pow(difference.Times(coefficients), 2)));
}
