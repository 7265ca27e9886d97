using MathNet.Numerics.Integration;
using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Laws.Families;

/// <summary>
/// A law for individuals whose frailty is gamma-distributed with variance gamma at the first age (Vaupel, Manton and Stallard 1979).
/// The survivors show mu / (1 + gamma M), where M is the integral of mu from 0 to t. Theta is the law's, then ln gamma.
/// </summary>
internal sealed class GammaFrailty(MortalityLaw individual) : MortalityLaw(individual.FirstAge)
{
    // One rule for every law: the log-quadratic has no closed form that is stable as c passes through zero.
    private static readonly GaussLegendreRule Rule = new(0, 1, 24);

    public override string Model => "gamma-" + individual.Model;

    public override string Title => "Gamma-" + individual.Title;

    public override int K => individual.K + 1;

    public override IReadOnlyList<Nesting> Nested =>
    [
        new(individual, theta => [.. theta, double.NegativeInfinity], (theta, lastT) => [.. theta, Math.Log(0.05 / Integral(theta, lastT))]),
        .. individual.Nested.Where(inner => inner.StepInside is null)
            .Select(inner => new Nesting(new GammaFrailty(inner.Law), theta => [.. inner.Embed(theta[..^1]), theta[^1]])),
    ];

    public override double LogHazard(double[] theta, double t) =>
        individual.LogHazard(theta, t) - (double.IsNegativeInfinity(theta[^1]) ? 0 : Logistic.Softplus(theta[^1] + Math.Log(Integral(theta, t))));

    // With z = ln gamma + ln M, the log hazard is the law's less softplus(z).
    public override void Differentiate(double[] theta, double t, double[] gradient, double[,] hessian)
    {
        int k = individual.K;
        (double mass, double[] dz, double[,] second) = (0, new double[k + 1], new double[k + 1, k + 1]);
        (double[] slope, double[,] bend) = (new double[k + 1], new double[k + 1, k + 1]);
        for (int node = 0; node < Rule.Order; node++)
        {
            double at = t * Rule.GetAbscissa(node);
            double weight = t * Rule.GetWeight(node) * Math.Exp(individual.LogHazard(theta, at));
            individual.Differentiate(theta, at, slope, bend);
            mass += weight;
            for (int i = 0; i < k; i++)
            {
                dz[i] += weight * slope[i];
                for (int j = 0; j < k; j++)
                {
                    second[i, j] += weight * ((slope[i] * slope[j]) + bend[i, j]);
                }
            }
        }

        dz = [.. dz[..k].Select(sum => sum / mass), 1];
        double selected = Logistic.Sigmoid(theta[^1] + Math.Log(mass));
        individual.Differentiate(theta, t, slope, bend);
        for (int i = 0; i <= k; i++)
        {
            gradient[i] = slope[i] - (selected * dz[i]);
            for (int j = 0; j <= k; j++)
            {
                double ddz = i < k && j < k ? (second[i, j] / mass) - (dz[i] * dz[j]) : 0;
                hessian[i, j] = bend[i, j] - (selected * (ddz + ((1 - selected) * dz[i] * dz[j])));
            }
        }
    }

    public override IReadOnlyList<Parameter> Parameters(double[] theta) => [.. individual.Parameters(theta), Parameter.FromLogarithm("gamma", theta, K - 1)];

    private double Integral(double[] theta, double t)
    {
        double sum = 0;
        for (int node = 0; node < Rule.Order; node++)
        {
            sum += Rule.GetWeight(node) * Math.Exp(individual.LogHazard(theta, t * Rule.GetAbscissa(node)));
        }

        return t * sum;
    }
}
