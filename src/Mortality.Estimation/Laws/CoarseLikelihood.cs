using Mortality.Estimation.Observed;
using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Laws;

/// <summary>
/// A law's likelihood on coarse data. As on exact data, each year of age has the hazard of its middle, or of its
/// centre.
/// </summary>
internal sealed class CoarseLikelihood(MortalityLaw law, YearlyLikelihood data, RateCentres centres) : ILogLikelihood
{
    private readonly double[] _times =
    [
        .. Enumerable.Range(data.FirstAge, data.Ages).Select(age => centres.Of(age) - law.FirstAge),
    ];

    public double Value(double[] theta) =>
        law.IsComputable(theta, _times[^1])
            ? data.Value(Array.ConvertAll(_times, law.Curve(theta).LogHazard))
            : double.NegativeInfinity;

    public (double[] Score, double[,] Information) Derivatives(double[] theta)
    {
        int k = theta.Length;
        LawCurve curve = law.Curve(theta);
        double[] logHazards = new double[data.Ages];
        double[][] gradients = new double[data.Ages][];
        double[][,] hessians = new double[data.Ages][,];
        for (int age = 0; age < data.Ages; age++)
        {
            gradients[age] = new double[k];
            hessians[age] = new double[k, k];
            logHazards[age] = curve.Differentiate(_times[age], gradients[age], hessians[age]);
        }

        // The chain rule, from the log hazards to theta.
        (double[] byAge, double[,] betweenAges) = data.Derivatives(logHazards);
        double[] score = new double[k];
        double[,] information = new double[k, k];
        for (int age = 0; age < data.Ages; age++)
        {
            for (int j = 0; j < k; j++)
            {
                score[j] += byAge[age] * gradients[age][j];
                double weighted =
                    age < data.CoarseAges ? 0 : data.ExactInformation(age, logHazards[age]) * gradients[age][j];
                for (int other = 0; other < data.CoarseAges && age < data.CoarseAges; other++)
                {
                    weighted += betweenAges[age, other] * gradients[other][j];
                }

                for (int i = 0; i < k; i++)
                {
                    information[i, j] += (gradients[age][i] * weighted) - (byAge[age] * hessians[age][i, j]);
                }
            }
        }

        return (score, information);
    }
}
