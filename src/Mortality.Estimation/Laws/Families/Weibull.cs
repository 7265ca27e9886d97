using Mortality.Domain;
using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Laws.Families;

/// <summary>
/// mu = a age^b (Weibull 1951), with theta = (ln mu in the middle of the first age, b): ln a itself belongs to age 1,
/// so far from the data that it is almost collinear with b.
/// </summary>
internal sealed class Weibull(int firstAge) : MortalityLaw(firstAge)
{
    public override string Model => "weibull";

    public override string Title => "Weibull";

    public override int K => 2;

    private double ReferenceAge => FirstAge + 0.5;

    public override double LogHazard(double[] theta, double t) => theta[0] + (theta[1] * LogRelativeAge(t));

    public override void Differentiate(double[] theta, double t, double[] gradient, double[,] hessian)
    {
        gradient[0] = 1;
        gradient[1] = LogRelativeAge(t);
    }

    public override IReadOnlyList<Parameter> Parameters(double[] theta)
    {
        double logAge = Math.Log(ReferenceAge);
        double a = Math.Exp(theta[0] - (theta[1] * logAge));
        return [new Parameter("a", a, [a, -a * logAge], IsPositive: true), Parameter.Plain("b", theta, 1)];
    }

    // The likelihood is concave, so one start is enough.
    public override IEnumerable<double[]> Starts(IReadOnlyList<AgeRate> rates) =>
        [
            [LogCrudeRate(rates), 0],
        ];

    private double LogRelativeAge(double t) => Math.Log((FirstAge + t) / ReferenceAge);
}
