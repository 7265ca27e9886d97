using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Laws.Families;

/// <summary>mu = exp(a + b t + c t^2) (Coale and Kisker 1990), with theta = (a, b, c).</summary>
internal sealed class LogQuadratic(int firstAge) : MortalityLaw(firstAge)
{
    public override string Model => "log-quadratic";

    public override string Title => "Log-quadratic";

    public override int K => 3;

    // The likelihood is concave, so this one start is enough.
    public override IReadOnlyList<Nesting> Nested => [new(new Gompertz(FirstAge), theta => [.. theta, 0])];

    public override double LogHazard(double[] theta, double t) => theta[0] + (theta[1] * t) + (theta[2] * t * t);

    public override void Differentiate(double[] theta, double t, double[] gradient, double[,] hessian)
    {
        gradient[0] = 1;
        gradient[1] = t;
        gradient[2] = t * t;
    }

    public override IReadOnlyList<Parameter> Parameters(double[] theta) =>
        [Parameter.Plain("a", theta, 0), Parameter.Plain("b", theta, 1), Parameter.Plain("c", theta, 2)];

    public override double Steepness(double[] theta, double t) =>
        Math.Max(Math.Abs(theta[1]), Math.Abs(theta[1] + (2 * theta[2] * t)));

    public override LawShape Shape(double[] theta) => theta[2] > 0 ? LawShape.Accelerating : base.Shape(theta);
}
