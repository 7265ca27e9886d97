using Mortality.Domain;
using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Laws;

/// <summary>
/// The sum over ages of D ln mu - mu E, with mu taken in the middle of each year of age, or where the centres say.
/// </summary>
internal sealed class PoissonLikelihood(MortalityLaw law, IReadOnlyList<AgeRate> rates, RateCentres centres = default)
    : ILogLikelihood
{
    private readonly Cell[] cells =
    [
        .. rates
            .Where(rate => rate.Deaths > 0 || rate.Exposure > 0)
            .Select(rate => new Cell(
                centres.Of(rate.Age) - law.FirstAge,
                rate.Deaths,
                rate.Exposure,
                rate.Rate > 0 ? Math.Log(rate.Rate.Value) : null
            )),
    ];

    /// <summary>The log-likelihood of the observed rates themselves, which <see cref="Value"/> leaves out.</summary>
    public double Saturated => cells.Sum(cell => cell.Deaths * (cell.LogRate - 1) ?? 0);

    // Measured from the saturated model: the last Newton steps gain less than the rounding error of a sum in the
    // millions.
    public double Value(double[] theta)
    {
        if (cells.Length > 0 && !law.IsComputable(theta, cells[^1].T))
        {
            return double.NegativeInfinity;
        }

        LawCurve curve = law.Curve(theta);
        double sum = 0;
        foreach (Cell cell in cells)
        {
            double logHazard = curve.LogHazard(cell.T);
            sum += logHazard - cell.LogRate is { } excess
                ? cell.Deaths * (excess - ExpMinusOne(excess))
                : (cell.Deaths * logHazard) - cell.Expected(logHazard);
        }

        return sum;
    }

    public (double[] Score, double[,] Information) Derivatives(double[] theta)
    {
        LawCurve curve = law.Curve(theta);
        int k = theta.Length;
        double[] score = new double[k];
        double[] gradient = new double[k];
        double[,] information = new double[k, k];
        double[,] hessian = new double[k, k];
        foreach (Cell cell in cells)
        {
            double expected = cell.Expected(curve.Differentiate(cell.T, gradient, hessian));
            double residual = cell.Deaths - expected;
            for (int i = 0; i < k; i++)
            {
                score[i] += residual * gradient[i];
                for (int j = 0; j < k; j++)
                {
                    information[i, j] += (expected * (gradient[i] * gradient[j])) - (residual * hessian[i, j]);
                }
            }
        }

        return (score, information);
    }

    // The library versions lose digits near zero, enough to stall the last Newton step.
    private static double ExpMinusOne(double x) =>
        Math.Abs(x) < 1 ? 2 * Math.Sinh(x / 2) * Math.Exp(x / 2) : Math.Exp(x) - 1;

    private readonly record struct Cell(double T, double Deaths, double Exposure, double? LogRate)
    {
        public double Expected(double logHazard) => Exposure > 0 ? Exposure * Math.Exp(logHazard) : 0;
    }
}
