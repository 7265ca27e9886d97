using MathNet.Numerics.LinearAlgebra;
using Mortality.Domain;
using Mortality.Estimation.Observed;

namespace Mortality.Estimation.Smoothing;

/// <summary>The data as a function of the coefficients of a spline for the log hazard.</summary>
internal interface ISplineData
{
    double CrudeRate { get; }

    double Deviance(double[] coefficients);

    /// <summary>Of the log-likelihood. The information has no negative eigenvalue.</summary>
    (double[] Score, double[,] Information) Derivatives(double[] coefficients);
}

/// <param name="rates">Only ages with exposure.</param>
internal sealed class ExactSplineData(SplineBasis basis, AgeRate[] rates) : ISplineData
{
    private readonly SplineRow[] _rows = [.. rates.Select(rate => basis.At(rate.Age + 0.5))];

    public double CrudeRate => rates.CrudeRate();

    public double Deviance(double[] coefficients)
    {
        double sum = 0;
        for (int age = 0; age < _rows.Length; age++)
        {
            double deaths = rates[age].Deaths;
            double expected = Expected(age, coefficients);
            sum += expected - deaths + (deaths > 0 ? deaths * Math.Log(deaths / expected) : 0);
        }

        return double.IsFinite(sum) ? Math.Max(0, 2 * sum) : double.PositiveInfinity;
    }

    public (double[] Score, double[,] Information) Derivatives(double[] coefficients)
    {
        double[] score = new double[basis.Count];
        double[,] information = new double[basis.Count, basis.Count];
        for (int age = 0; age < _rows.Length; age++)
        {
            double expected = Expected(age, coefficients);
            _rows[age].AddTo(score, rates[age].Deaths - expected, information, expected);
        }

        return (score, information);
    }

    private double Expected(int age, double[] coefficients) =>
        rates[age].Exposure * Math.Exp(_rows[age].Times(coefficients));
}

/// <param name="rates">The same data shared among single ages. The deviance is measured from those rates.</param>
internal sealed class CoarseSplineData(SplineBasis basis, YearlyLikelihood data, IReadOnlyList<AgeRate> rates)
    : ISplineData
{
    private readonly Matrix<double> _design = Matrix<double>.Build.Dense(data.Ages, basis.Count, (age, spline) =>
    {
        SplineRow row = basis.At(data.FirstAge + age + 0.5);
        return row.Values.ElementAtOrDefault(spline - row.First);
    });

    private readonly double _reference = data.Value([
        .. rates.Select(rate => Math.Log(Math.Max(rate.Rate ?? rates.CrudeRate(), 1e-9))),
    ]);

    public double CrudeRate => rates.CrudeRate();

    public double Deviance(double[] coefficients) =>
        2 * ((double.IsFinite(_reference) ? _reference : 0) - data.Value(LogHazards(coefficients)));

    public (double[] Score, double[,] Information) Derivatives(double[] coefficients)
    {
        // Keeps the penalised information invertible where the data leave a direction flat.
        const double LeastCurvature = 1e-6;
        double[] logHazards = LogHazards(coefficients);
        (double[] score, double[,] coarse) = data.Derivatives(logHazards);
        var byAge = Matrix<double>.Build.Dense(data.Ages, data.Ages, (i, j) => Math.Max(i, j) < data.CoarseAges
                ? coarse[i, j]
            : i == j ? data.ExactInformation(i, logHazards[i])
            : 0);
        Matrix<double> information = _design.TransposeThisAndMultiply(byAge * _design);
        if (!information.Enumerate().Concat(score).All(double.IsFinite))
        {
            return (
                [.. coefficients.Select(_ => double.NaN)],
                Matrix<double>.Build.DenseIdentity(basis.Count).ToArray()
            );
        }

        // Unlike Poisson's, this likelihood need not be concave.
        var eigen = information.Evd(Symmetricity.Symmetric);
        Matrix<double> curvatures = Matrix<double>.Build.DenseOfDiagonalArray([
            .. eigen.EigenValues.Select(value => Math.Max(value.Real, LeastCurvature)),
        ]);
        return (
            _design.TransposeThisAndMultiply(Vector<double>.Build.Dense(score)).ToArray(),
            (eigen.EigenVectors * curvatures).TransposeAndMultiply(eigen.EigenVectors).ToArray()
        );
    }

    private double[] LogHazards(double[] coefficients) =>
        (_design * Vector<double>.Build.Dense(coefficients)).ToArray();
}
