using Mortality.Estimation.Observed;
using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Hazards;

/// <summary>
/// For h(t) = exp(ln a + b t + beta z), the sum of ln h at each death less the integral of h over each person's time.
/// That much is concave. Coarse and truncated lives add the terms of their regions.
/// Theta is ln a, then b if the baseline is Gompertz, then a beta for each covariate.
/// </summary>
internal sealed class HazardLikelihood(Sample sample, bool gompertz, IReadOnlyList<Covariate> covariates)
    : ILogLikelihood
{
    // The slope has a 1 here, and gets its t from the moments.
    private readonly double[][] _rows = Array.ConvertAll<Cell, double[]>(sample.Cells, cell =>
        [.. Enumerable.Repeat(1.0, gompertz ? 2 : 1), .. covariates.Select(covariate => covariate.Value(cell.Traits))]
    );

    // The integrals depend on the slope alone, and the optimiser asks for the value and the derivatives at the same
    // point.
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
            sum +=
                (cell.DeathsAtKnownAge * level) + (b * cell.SumOfDeathTimes) - (Math.Exp(level) * integrals[c].Zeroth);
            sum += Coarse(cell, level, b).Value;
        }

        return double.IsFinite(sum) ? sum : double.NegativeInfinity;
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
            Jet coarse = Coarse(cell, LogLevel(theta, z), Slope(theta));
            double[] coarseSlopes = [coarse.A, coarse.B];
            double[] coarseBends = [coarse.AA, coarse.AB, coarse.BB];
            for (int i = 0; i < K; i++)
            {
                double observed = Power(i) == 1 ? cell.SumOfDeathTimes : cell.DeathsAtKnownAge;
                score[i] += z[i] * (observed - (level * integrals[c][Power(i)]) + coarseSlopes[Power(i)]);
                for (int j = 0; j < K; j++)
                {
                    information[i, j] +=
                        z[i] * z[j] * ((level * integrals[c][Power(i) + Power(j)]) - coarseBends[Power(i) + Power(j)]);
                }
            }
        }

        return (score, information);
    }

    /// <summary>Derived by the cell's log level and by the slope.</summary>
    private Jet Coarse(Cell cell, double logLevel, double b)
    {
        Jet Cumulative(double age)
        {
            if (!double.IsFinite(age))
            {
                return new Jet(double.PositiveInfinity);
            }

            (double value, double first, double second) = Moments.Of(b, age - sample.FirstAge);
            return new Jet(value, value, first, value, first, second) * Math.Exp(logLevel);
        }

        Jet sum = default;
        foreach (RegionTerm term in cell.Coarse.Terms)
        {
            sum += term.LogLikelihood(Cumulative);
        }

        return sum;
    }

    private double Slope(double[] theta) => gompertz ? theta[1] : 0;

    /// <summary>The power of t that multiplies a parameter.</summary>
    private int Power(int parameter) => gompertz && parameter == 1 ? 1 : 0;

    private double LogLevel(double[] theta, double[] z) =>
        theta.Select((value, i) => Power(i) == 0 ? value * z[i] : 0).Sum();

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
