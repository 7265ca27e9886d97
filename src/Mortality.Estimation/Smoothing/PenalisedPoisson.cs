using MathNet.Numerics.LinearAlgebra;
using Mortality.Domain;

namespace Mortality.Estimation.Smoothing;

/// <param name="Covariance">The inverse of the penalised information.</param>
internal sealed record SplineFit(double Lambda, double[] Coefficients, double[,] Covariance, double Deviance, double DegreesOfFreedom, bool Converged);

/// <summary>Minimises the Poisson deviance plus lambda times the squared second differences of the coefficients (Eilers and Marx 1996).</summary>
/// <param name="rates">Only ages with exposure.</param>
internal sealed class PenalisedPoisson(SplineBasis basis, AgeRate[] rates)
{
    private const int MaxIterations = 100;
    private const double NegligibleStep = 1e-7;

    /// <summary>Below this a Newton step is safe, and what it gains may be lost in rounding error.</summary>
    private const double SafeStep = 1e-3;

    private readonly SplineRow[] rows = [.. rates.Select(rate => basis.At(rate.Age + 0.5))];
    private readonly SplineRow[] differences = [.. Enumerable.Range(0, basis.Count - 2).Select(first => new SplineRow(first, [1, -2, 1]))];

    /// <summary>The coefficients of a constant hazard at the crude rate.</summary>
    public double[] Flat => [.. Enumerable.Repeat(Math.Log(rates.CrudeRate()), basis.Count)];

    public SplineFit Fit(double lambda, double[] start)
    {
        double[] coefficients = start;
        for (int i = 1; ; i++)
        {
            (double[] score, double[,] information) = Derivatives(coefficients, lambda);
            var factor = Matrix<double>.Build.DenseOfArray(information).Cholesky();
            double[] step = factor.Solve(Vector<double>.Build.Dense(score)).AsArray();
            coefficients = Descend(coefficients, step, lambda);
            bool converged = step.Max(Math.Abs) < NegligibleStep;
            if (converged || i == MaxIterations)
            {
                double[,] covariance = Inverse(factor.Solve);
                double degreesOfFreedom = rows.Select((row, age) => Expected(age, coefficients) * row.Variance(covariance)).Sum();
                return new SplineFit(lambda, coefficients, covariance, Deviance(coefficients), degreesOfFreedom, converged);
            }
        }
    }

    // Column by column: the library would share a whole matrix out among threads, which costs more than it saves here.
    private double[,] Inverse(Func<Vector<double>, Vector<double>> solve) => Matrix<double>.Build
        .DenseOfColumnVectors(Enumerable.Range(0, basis.Count).Select(column => solve(Vector<double>.Build.Dense(basis.Count, i => i == column ? 1 : 0))))
        .ToArray();

    private (double[] Score, double[,] Information) Derivatives(double[] coefficients, double lambda)
    {
        double[] score = new double[basis.Count];
        double[,] information = new double[basis.Count, basis.Count];
        for (int age = 0; age < rows.Length; age++)
        {
            double expected = Expected(age, coefficients);
            rows[age].AddTo(score, rates[age].Deaths - expected, information, expected);
        }

        foreach (SplineRow difference in differences)
        {
            difference.AddTo(score, -lambda * difference.Times(coefficients), information, lambda);
        }

        return (score, information);
    }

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
        Deviance(coefficients) + (lambda * differences.Sum(difference => Math.Pow(difference.Times(coefficients), 2)));

    private double Deviance(double[] coefficients)
    {
        double sum = 0;
        for (int age = 0; age < rows.Length; age++)
        {
            double deaths = rates[age].Deaths;
            double expected = Expected(age, coefficients);
            sum += expected - deaths + (deaths > 0 ? deaths * Math.Log(deaths / expected) : 0);
        }

        return double.IsFinite(sum) ? Math.Max(0, 2 * sum) : double.PositiveInfinity;
    }

    private double Expected(int age, double[] coefficients) => rates[age].Exposure * Math.Exp(rows[age].Times(coefficients));
}
