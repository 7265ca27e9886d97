using Mortality.Domain;
using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Laws.Families;

/// <summary>
/// A law plus a risk c, at least 0, that is the same at every age. Theta is the law's, starting with ln a, then ln c.
/// </summary>
internal abstract class BackgroundRisk(MortalityLaw senescent) : MortalityLaw(senescent.FirstAge)
{
    /// <summary>The parts of all deaths that a start gives to the law, the rest going to c.</summary>
    private static readonly double[] Shares = [0.0001, 0.001, 0.01, 0.1, 0.4, 0.8];

    public override int K => senescent.K + 1;

    protected MortalityLaw Senescent => senescent;

    protected Nesting WithoutBackground => new(senescent, theta => [.. theta, double.NegativeInfinity], AddFivePercent);

    public override double LogHazard(double[] theta, double t)
    {
        double logSenescent = senescent.LogHazard(theta, t);
        return logSenescent + Logistic.Softplus(theta[^1] - logSenescent);
    }

    // With z = ln c less the law's log hazard, the log hazard is the law's plus softplus(z).
    public override void Differentiate(double[] theta, double t, double[] gradient, double[,] hessian)
    {
        Array.Clear(gradient);
        Array.Clear(hessian);
        senescent.Differentiate(theta, t, gradient, hessian);
        double z = theta[^1] - senescent.LogHazard(theta, t);
        double background = Logistic.Sigmoid(z);
        double rest = Logistic.Sigmoid(-z);
        gradient[^1] = -1;
        for (int i = 0; i < K; i++)
        {
            for (int j = 0; j < K; j++)
            {
                hessian[i, j] = (rest * hessian[i, j]) + (rest * background * gradient[i] * gradient[j]);
            }
        }

        for (int i = 0; i < K; i++)
        {
            gradient[i] = i < senescent.K ? rest * gradient[i] : background;
        }
    }

    public override IReadOnlyList<Parameter> Parameters(double[] theta) =>
        [.. senescent.Parameters(theta), Parameter.NotNegative("c", theta, K - 1)];

    // The law may account for most deaths, or only for an excess at one end. So each slope starts from its likeliest
    // shape and share.
    public override IEnumerable<double[]> Starts(IReadOnlyList<AgeRate> rates)
    {
        var likelihood = new PoissonLikelihood(this, rates);
        return Logistic.Slopes.Select(slope =>
            Shapes(rates, slope).SelectMany(shape => Mixtures(shape, rates)).MaxBy(likelihood.Value)!
        );
    }

    /// <summary>Thetas of the law with this slope and with a = 1.</summary>
    protected abstract IEnumerable<double[]> Shapes(IReadOnlyList<AgeRate> rates, double slope);

    private IEnumerable<double[]> Mixtures(double[] shape, IReadOnlyList<AgeRate> rates)
    {
        double expected = rates.Sum(rate => rate.Exposure * Math.Exp(senescent.LogHazard(shape, MidYear(rate.Age))));
        double level = rates.Sum(rate => rate.Deaths) / expected;
        double logCrudeRate = LogCrudeRate(rates);
        return Shares.Select(
            double[] (share) => [Math.Log(share * level), .. shape[1..], logCrudeRate + Math.Log(1 - share)]
        );
    }

    private double[] AddFivePercent(double[] theta, double lastT) =>
        [.. theta, Math.Log(0.05) + Math.Min(senescent.LogHazard(theta, 0), senescent.LogHazard(theta, lastT))];
}
