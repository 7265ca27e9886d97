using MathNet.Numerics.Integration;
using Mortality.Domain;

namespace Mortality.Estimation.Tests.Laws;

/// <summary>The laws and the likelihood as the textbooks write them, sharing no code with the product.</summary>
internal static class Formula
{
    public static TheoryData<string, double[]> Typical =>
        new()
        {
            { "gompertz", [0.2, 0.09] },
            { "weibull", [4e-17, 8] },
            { "kannisto", [0.22, 0.12] },
            { "beard", [0.22, 0.12, 0.15] },
            { "log-quadratic", [-1.6, 0.1, -0.001] },
        };

    public static Func<double, double> Hazard(string model, params double[] p) =>
        model switch
        {
            "gompertz" => t => p[0] * Math.Exp(p[1] * t),
            "weibull" => t => p[0] * Math.Pow(Cohort.FirstAge + t, p[1]),
            "kannisto" => t => p[0] * Math.Exp(p[1] * t) / (1 + (p[0] * Math.Exp(p[1] * t))),
            "beard" => t => p[0] * Math.Exp(p[1] * t) / (1 + (p[2] * Math.Exp(p[1] * t))),
            "log-quadratic" => t => Math.Exp(p[0] + (p[1] * t) + (p[2] * t * t)),
            "makeham" => t => (p[0] * Math.Exp(p[1] * t)) + p[2],
            "perks" => t => Hazard("beard", p)(t) + p[3],
            "gamma-gompertz" => t => Hazard("gompertz", p)(t) / (1 + (p[2] * p[0] / p[1] * (Math.Exp(p[1] * t) - 1))),
            "gamma-kannisto" => t =>
                Hazard("kannisto", p)(t)
                / (1 + (p[2] / p[1] * Math.Log((1 + (p[0] * Math.Exp(p[1] * t))) / (1 + p[0])))),
            "gamma-log-quadratic" => t =>
                Hazard("log-quadratic", p)(t)
                / (1 + (p[3] * SimpsonRule.IntegrateComposite(Hazard("log-quadratic", p), 0, t, 2000))),
            _ => throw new ArgumentOutOfRangeException(nameof(model)),
        };

    public static double LogLikelihood(AgeRate[] rates, Func<double, double> hazard)
    {
        double sum = 0;
        for (int i = 0; i < rates.Length; i++)
        {
            double mu = hazard(i + 0.5);
            sum += (rates[i].Deaths > 0 ? rates[i].Deaths * Math.Log(mu) : 0) - (mu * rates[i].Exposure);
        }

        return sum;
    }
}
