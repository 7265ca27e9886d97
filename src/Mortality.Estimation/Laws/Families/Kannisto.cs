using Mortality.Domain;
using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Laws.Families;

/// <summary>mu = a exp(b t) / (1 + a exp(b t)) (Thatcher, Kannisto and Vaupel 1998), with theta = (ln a, b).</summary>
internal sealed class Kannisto(int firstAge) : MortalityLaw(firstAge)
{
    public override string Model => "kannisto";

    public override string Title => "Kannisto";

    public override int K => 2;

    public override double LogHazard(double[] theta, double t) => -Logistic.Softplus(-theta[0] - (theta[1] * t));

    public override void Differentiate(double[] theta, double t, double[] gradient, double[,] hessian)
    {
        double logit = theta[0] + (theta[1] * t);
        double headroom = Logistic.Sigmoid(-logit);
        double bend = -headroom * Logistic.Sigmoid(logit);
        gradient[0] = headroom;
        gradient[1] = headroom * t;
        hessian[0, 0] = bend;
        hessian[1, 0] = bend * t;
        hessian[0, 1] = hessian[1, 0];
        hessian[1, 1] = bend * t * t;
    }

    public override IReadOnlyList<Parameter> Parameters(double[] theta) =>
        [Parameter.FromLogarithm("a", theta, 0), Parameter.Plain("b", theta, 1)];

    public override Parameter? Plateau(double[] theta) => theta[1] > 0 ? new Parameter("plateau", 1, [0, 0]) : null;

    public override IEnumerable<double[]> Starts(IReadOnlyList<AgeRate> rates) =>
        Logistic.Starts(this, rates, (intercept, slope) => [intercept, slope]);
}
