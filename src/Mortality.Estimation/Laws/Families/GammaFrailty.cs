using Mortality.Domain;
using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Laws.Families;

/// <summary>
/// A law for individuals whose frailty is gamma-distributed with variance gamma at the first age (Vaupel, Manton and
/// Stallard 1979). The survivors show mu / (1 + gamma M), where M is the integral of mu from 0 to t. Theta is the
/// law's, then ln gamma.
/// </summary>
internal sealed class GammaFrailty(MortalityLaw individual) : MortalityLaw(individual.FirstAge)
{
    /// <summary>
    /// Gamma times the cumulative hazard at the last age: from selection that hardly shows to selection that is over
    /// within a year.
    /// </summary>
    private static readonly double[] Selections = [0.3, 1, 3, 10, 30];

    public MortalityLaw Individual => individual;

    public override string Model => "gamma-" + individual.Model;

    public override string Title => "Gamma-" + (individual is LogQuadratic ? individual.Model : individual.Title);

    public override int K => individual.K + 1;

    public override IReadOnlyList<Nesting> Nested =>
        [
            new(individual, theta => [.. theta, double.NegativeInfinity], BendByFivePercent),
            .. individual
                .Nested.Where(inner => inner.StepInside is null)
                .Select(inner => new Nesting(new GammaFrailty(inner.Law), theta =>
                    [.. inner.Embed(theta[..^1]), theta[^1]]
                )),
        ];

    public override LawCurve Curve(double[] theta) => new Survivors(this, theta);

    public override double LogHazard(double[] theta, double t) => Curve(theta).LogHazard(t);

    public override void Differentiate(double[] theta, double t, double[] gradient, double[,] hessian) =>
        Curve(theta).Differentiate(t, gradient, hessian);

    public override bool IsComputable(double[] theta, double t) =>
        double.IsNegativeInfinity(theta[^1]) || individual.Steepness(theta, t) <= CumulativeHazard.Steepest;

    public override IReadOnlyList<Parameter> Parameters(double[] theta) =>
        [.. individual.Parameters(theta), Parameter.NotNegative("gamma", theta, K - 1)];

    // Gamma-Gompertz tends to b / gamma, from below if it starts there. The other two have no plateau: they turn down,
    // or rise for ever.
    public override Parameter? Plateau(double[] theta)
    {
        double level = theta[1] / Math.Exp(theta[^1]);
        return individual is Gompertz && double.IsFinite(level) && level > Math.Exp(theta[0])
            ? new Parameter("plateau", level, [0, level / theta[1], -level])
            : null;
    }

    // For a given gamma, individuals have the survivors' hazard times exp(gamma H), where H is the cumulative hazard
    // observed. So the law itself, fitted to exposures divided by that factor, is close to the best curve with that
    // gamma.
    public override IEnumerable<double[]> Starts(IReadOnlyList<AgeRate> rates)
    {
        double[] cumulative = CumulativeAtMidYear(rates);
        foreach (double selection in Selections)
        {
            double gamma = selection / cumulative[^1];
            AgeRate[] unselected =
            [
                .. rates.Select((rate, i) => rate with { Exposure = rate.Exposure * Math.Exp(-gamma * cumulative[i]) }),
            ];
            var likelihood = new PoissonLikelihood(individual, unselected);
            double[] flat = new double[individual.K];
            flat[0] = LogCrudeRate(rates);
            yield return [.. Newton.Maximise(likelihood, flat).Theta, Math.Log(gamma)];
        }

        // Kannisto cannot pass 1, so that fit says little about a steep rise. The plain logistic curves cover it.
        if (individual is Kannisto)
        {
            foreach (
                double[] theta in Logistic.Starts(this, rates, (intercept, slope) =>
                    [intercept, slope, -Math.Log(cumulative[^1])]
                )
            )
            {
                yield return theta;
            }
        }
    }

    // Each rate is drawn towards the crude rate by one death's worth, or a last survivor's few days would outweigh all
    // other ages.
    private static double[] CumulativeAtMidYear(IReadOnlyList<AgeRate> rates)
    {
        double yearsPerDeath = Math.Exp(-LogCrudeRate(rates));
        double[] cumulative = new double[rates.Count];
        double sum = 0;
        for (int i = 0; i < rates.Count; i++)
        {
            double rate = (rates[i].Deaths + 1) / (rates[i].Exposure + yearsPerDeath);
            cumulative[i] = sum + (rate / 2);
            sum += rate;
        }

        return cumulative;
    }

    private double[] BendByFivePercent(double[] theta, double lastT) =>
        [
            .. theta,
            Math.Log(0.05 / new CumulativeHazard(individual, theta, withDerivatives: false).AdvanceTo(lastT).Value),
        ];

    private sealed class Survivors(GammaFrailty law, double[] theta) : LawCurve(law, theta)
    {
        private readonly MortalityLaw individual = law.Individual;
        private readonly double[] parameters = theta;
        private readonly double gamma = Math.Exp(theta[^1]);
        private CumulativeHazard? plain;
        private CumulativeHazard? differentiated;

        public override double LogHazard(double t)
        {
            plain ??= new CumulativeHazard(individual, parameters, withDerivatives: false);
            return individual.LogHazard(parameters, t)
                - (gamma > 0 ? Math.Log(1 + (gamma * plain.AdvanceTo(t).Value)) : 0);
        }

        public override double Differentiate(double t, double[] gradient, double[,] hessian)
        {
            Array.Clear(gradient);
            Array.Clear(hessian);
            individual.Differentiate(parameters, t, gradient, hessian);
            differentiated ??= new CumulativeHazard(individual, parameters, withDerivatives: true);
            CumulativeHazard mass = differentiated.AdvanceTo(t);

            // The derivatives of -ln(1 + gamma M). By ln gamma, each derivative of gamma M is itself.
            int k = individual.K;
            double weight = gamma / (1 + (gamma * mass.Value));
            double First(int i) => weight * (i < k ? mass.Gradient[i] : mass.Value);
            for (int i = 0; i <= k; i++)
            {
                gradient[i] -= First(i);
                for (int j = 0; j <= k; j++)
                {
                    double second = i < k && j < k ? weight * mass.Hessian[i, j] : First(Math.Min(i, j));
                    hessian[i, j] += (First(i) * First(j)) - second;
                }
            }

            return individual.LogHazard(parameters, t) - Math.Log(1 + (gamma * mass.Value));
        }
    }
}
