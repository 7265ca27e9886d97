using MathNet.Numerics.LinearAlgebra;
using Mortality.Domain;

namespace Mortality.Estimation.Observed;

/// <summary>A chi-square of fit, before any degree of freedom is taken off for the fitted parameters.</summary>
internal readonly record struct ChiSquareOfFit(double Statistic, int Cells);

/// <summary>What the data say about the log hazard of each age, near one fitted curve.</summary>
internal sealed class AgeInformation
{
    private const double FewestExpected = 5;

    /// <summary>A contrast of which coarse data keep less than this share is taken as not observed at all.</summary>
    private const double LeastKept = 0.1;

    private readonly double[] _score;
    private readonly double[] _expected;

    // Of the first ages, which coarse data tie together. Each later age has its expected deaths for its information.
    private readonly double[,] _coarse = new double[0, 0];

    /// <param name="hazards">For each age of the data.</param>
    public AgeInformation(Observations data, double[] hazards)
    {
        Table = data.Coarse?.Expected(hazards) ?? data.Rates;
        _expected = [.. Table.Select((rate, i) => rate.Exposure > 0 ? rate.Exposure * hazards[i] : 0)];
        _score = [.. Table.Select((rate, i) => rate.Deaths - _expected[i])];
        if (data.Coarse is { } coarse)
        {
            (_score, _coarse) = coarse.Derivatives(Array.ConvertAll(hazards, Math.Log));
        }
    }

    /// <summary>The deaths and person-years, with coarse data shared out by this curve.</summary>
    public IReadOnlyList<AgeRate> Table { get; }

    /// <summary>
    /// The score test of the curve against a free level for each class. On exact data it is Pearson's statistic, and
    /// on coarse data it has a cell for each contrast between classes that the data still show.
    /// </summary>
    public ChiSquareOfFit PooledTest()
    {
        List<int> starts = ClassStarts();
        int[] classOf = [.. _expected.Select((_, i) => starts.FindLastIndex(start => start <= i))];
        double[] score = new double[starts.Count];
        double[] expected = new double[starts.Count];
        double[,] information = new double[starts.Count, starts.Count];
        for (int i = 0; i < _expected.Length; i++)
        {
            score[classOf[i]] += _score[i];
            expected[classOf[i]] += _expected[i];
        }

        foreach ((int i, int j, double value) in Entries())
        {
            information[classOf[i], classOf[j]] += value;
        }

        var kept = Matrix<double>.Build.Dense(starts.Count, starts.Count, (i, j) =>
            (information[i, j] + information[j, i]) / 2 / Math.Sqrt(expected[i] * expected[j])
        );
        if (!kept.Enumerate().Concat(score).All(double.IsFinite))
        {
            return default;
        }

        var residuals = Vector<double>.Build.Dense(starts.Count, i => score[i] / Math.Sqrt(expected[i]));
        var eigen = kept.Evd(Symmetricity.Symmetric);
        int[] contrasts = [.. Enumerable.Range(0, starts.Count).Where(i => eigen.EigenValues[i].Real > LeastKept)];
        double statistic = contrasts.Sum(i =>
            Math.Pow(eigen.EigenVectors.Column(i) * residuals, 2) / eigen.EigenValues[i].Real
        );
        return new ChiSquareOfFit(statistic, contrasts.Length);
    }

    /// <summary>
    /// The likelihood ratio by which such data would typically prefer this curve to the nearest straight line.
    /// </summary>
    /// <param name="logHazards">For each age of the data.</param>
    public double DistanceFromLine(double[] logHazards) => DistanceFromLine(logHazards, [.. Entries()]);

    /// <summary>The share that coarse data keep of what exact ages would say about a bend in the log hazard.</summary>
    public double ShareOfBendKept()
    {
        double[] bend = [.. _expected.Select((_, i) => (double)i * i)];
        double ifExact = DistanceFromLine(bend, [.. _expected.Select((expected, i) => (i, i, expected))]);
        return ifExact > 0 ? Math.Clamp(DistanceFromLine(bend) / ifExact, 0.001, 1) : 1;
    }

    /// <summary>
    /// The first index of each class of ages, pooled from the oldest down until each expects five deaths.
    /// </summary>
    private List<int> ClassStarts()
    {
        List<int> starts = [];
        double expected = 0;
        for (int i = _expected.Length - 1; i >= 0; i--)
        {
            expected += _expected[i];
            if (expected >= FewestExpected)
            {
                starts.Insert(0, i);
                expected = 0;
            }
        }

        return [0, .. starts.Skip(1)];
    }

    // Generalised least squares on a constant and the age, one after the other.
    private static double DistanceFromLine(double[] curve, (int Row, int Column, double Value)[] information)
    {
        double Product(double[] left, double[] right) =>
            information.Sum(entry => left[entry.Row] * entry.Value * right[entry.Column]);
        double[] Without(double[] vector, double[] axis)
        {
            double length = Product(axis, axis);
            double along = length > 0 ? Product(vector, axis) / length : 0;
            return [.. vector.Select((value, i) => value - (along * axis[i]))];
        }

        double[] level = [.. curve.Select(_ => 1.0)];
        double[] slope = Without([.. curve.Select((_, i) => (double)i)], level);
        double[] rest = Without(Without(curve, level), slope);
        double distance = Product(rest, rest);
        return distance > 0 ? distance : 0;
    }

    private IEnumerable<(int Row, int Column, double Value)> Entries()
    {
        int coarseAges = _coarse.GetLength(0);
        for (int i = 0; i < _expected.Length; i++)
        {
            if (i >= coarseAges)
            {
                yield return (i, i, _expected[i]);
                continue;
            }

            for (int j = 0; j < coarseAges; j++)
            {
                yield return (i, j, _coarse[i, j]);
            }
        }
    }
}
