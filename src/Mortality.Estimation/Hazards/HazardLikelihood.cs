using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Hazards;

/// <summary>
/// For h(t) = exp(ln a + b t + beta z), the sum of ln h at each death less the integral of h over each person's time. It is concave.
/// Theta is ln a, then b if the baseline is Gompertz, then a beta for each covariate.
/// </summary>
internal sealed class HazardLikelihood(Sample sample, bool gompertz, IReadOnlyList<Covariate> covariates) : ILogLikelihood
{
    // The slope has a 1 here, and gets its t from the moments.
    private readonly double[][] _rows = Array.ConvertAll<Cell, double[]>(
        sample.Cells, cell => [.. Enumerable.Repeat(1.0, gompertz ? 2 : 1), .. covariates.Select(covariate => covariate.Value(cell.Traits))]);

    // The integrals depend on the slope alone, and the optimiser asks for the value and the derivatives at the same point.
    private double _slope = double.NaN;
    private Moments[] _integrals = [];

    public int K => (gompertz ? 2 : 1) + covariates.Count;

    public double Value(double[] theta)
    {
        double b = Slope(theta);
        Moments[] integrals = Integrals(b);
        double sum = 0;
        foreach ((int c, Cell cell) in sample.Cells.Index())
        {
            double level = LogLevel(theta, _rows[c]);
            sum += (cell.Deaths * level) + (b * cell.SumOfDeathTimes) - (Math.Exp(level) * integrals[c].Zeroth);
        }

        return sum;
    }

    public (double[] Score, double[,] Information) Derivatives(double[] theta)
    {
        Moments[] integrals = Integrals(Slope(theta));
        double[] score = new double[K];
        double[,] information = new double[K, K];
        foreach ((int c, Cell cell) in sample.Cells.Index())
        {
            double[] z = _rows[c];
            double level = Math.Exp(LogLevel(theta, z));
            for (int i = 0; i < K; i++)
            {
                double observed = Power(i) == 1 ? cell.SumOfDeathTimes : cell.Deaths;
                score[i] += z[i] * (observed - (level * integrals[c][Power(i)]));
                for (int j = 0; j < K; j++)
                {
                    information[i, j] += z[i] * z[j] * level * integrals[c][Power(i) + Power(j)];
                }
            }
        }

        return (score, information);
    }

    private double Slope(double[] theta) => gompertz ? theta[1] : 0;

    /// <summary>The power of t that multiplies a parameter.</summary>
    private int Power(int parameter) => gompertz && parameter == 1 ? 1 : 0;

    private double LogLevel(double[] theta, double[] z) => theta.Select((value, i) => Power(i) == 0 ? value * z[i] : 0).Sum();

    private Moments[] Integrals(double b)
    {
        if (b != _slope)
        {
            Moments[] upTo = Array.ConvertAll(sample.Times, time => Moments.Of(b, time));
            _integrals = Array.ConvertAll(sample.Cells, cell => OverTimeObserved(cell, upTo));
            _slope = b;
        }

        return _integrals;
    }

    private static Moments OverTimeObserved(Cell cell, Moments[] upTo)
    {
        Moments sum = default;
        foreach (Movement movement in cell.Movements)
        {
            sum = sum.Plus(movement.NetExits, upTo[movement.Time]);
        }

        return sum;
    }
}
