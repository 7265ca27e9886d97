using Mortality.Domain;
using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Laws.Families;

/// <summary>mu = a exp(b t) (Gompertz 1825), with theta = (ln a, b).</summary>
internal sealed class Gompertz(int firstAge) : MortalityLaw(firstAge)
{
    public override string Model => "gompertz";

    public override string Title => "Gompertz";

    public override int K => 2;

    public override double LogHazard(double[] theta, double t) => theta[0] + (theta[1] * t);

    public override void Differentiate(double[] theta, double t, double[] gradient, double[,] hessian)
    {
        gradient[0] = 1;
        gradient[1] = t;
    }

    public override IReadOnlyList<Parameter> Parameters(double[] theta) =>
        [Parameter.FromLogarithm("a", theta, 0), Parameter.Plain("b", theta, 1)];

    public override LawShape Shape(double[] theta) => theta[1] > 0 ? LawShape.Exponential : LawShape.NotRising;

    // The likelihood is concave, so one start is enough.
    public override IEnumerable<double[]> Starts(IReadOnlyList<AgeRate> rates) =>
        [
            [LogCrudeRate(rates), 0],
        ];
}
