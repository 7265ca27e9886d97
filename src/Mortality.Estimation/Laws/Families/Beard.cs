using Mortality.Domain;
using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Laws.Families;

/// <summary>
/// mu = a exp(b t) / (1 + delta exp(b t)) with delta at least 0 (Beard 1959), and theta = (ln a, b, ln delta).
/// </summary>
internal sealed class Beard(int firstAge) : MortalityLaw(firstAge)
{
    public override string Model => "beard";

    public override string Title => "Beard";

    public override int K => 3;

    public override IReadOnlyList<Nesting> Nested =>
        [
            new(new Gompertz(FirstAge), theta => [.. theta, double.NegativeInfinity], BendByOnePercent),
            new(new Kannisto(FirstAge), theta => [.. theta, theta[0]]),
        ];

    public override double LogHazard(double[] theta, double t) =>
        theta[0] + (theta[1] * t) - Logistic.Softplus(theta[2] + (theta[1] * t));

    public override void Differentiate(double[] theta, double t, double[] gradient, double[,] hessian)
    {
        double logit = theta[2] + (theta[1] * t);
        double reached = Logistic.Sigmoid(logit);
        double headroom = Logistic.Sigmoid(-logit);
        double bend = -reached * headroom;
        gradient[0] = 1;
        gradient[1] = headroom * t;
        gradient[2] = -reached;
        hessian[1, 1] = bend * t * t;
        hessian[2, 1] = bend * t;
        hessian[1, 2] = hessian[2, 1];
        hessian[2, 2] = bend;
    }

    public override IReadOnlyList<Parameter> Parameters(double[] theta) =>
        [
            Parameter.FromLogarithm("a", theta, 0),
            Parameter.Plain("b", theta, 1),
            Parameter.NotNegative("delta", theta, 2),
        ];

    public override LawShape Shape(double[] theta) =>
        theta[1] > 0 && double.IsNegativeInfinity(theta[2]) ? LawShape.Exponential : base.Shape(theta);

    public override Parameter? Plateau(double[] theta)
    {
        double level = Math.Exp(theta[0] - theta[2]);
        return Shape(theta) == LawShape.Slowing ? new Parameter("plateau", level, [level, 0, -level]) : null;
    }

    // For a given logistic curve the best plateau is known: it makes the expected deaths equal the observed.
    public override IEnumerable<double[]> Starts(IReadOnlyList<AgeRate> rates)
    {
        double deaths = rates.Sum(rate => rate.Deaths);
        return Logistic.Starts(this, rates, (intercept, slope) =>
        {
            double expected = rates.Sum(rate =>
                rate.Exposure * Logistic.Sigmoid(intercept + (slope * MidYear(rate.Age)))
            );
            return [intercept + Math.Log(deaths / expected), slope, intercept];
        });
    }

    public static double[] BendByOnePercent(double[] gompertz, double lastT) =>
        [.. gompertz, Math.Log(0.01) - Math.Max(gompertz[1] * lastT, 0)];
}
