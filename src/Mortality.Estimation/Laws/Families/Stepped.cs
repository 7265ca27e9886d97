using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Laws.Families;

/// <summary>
/// A law whose hazard is multiplied by a free ratio from one age on. Theta is the law's, then the logarithm of the
/// ratio.
/// </summary>
/// <param name="start">The law's own theta to search from.</param>
internal sealed class Stepped(MortalityLaw law, int age, double[] start) : MortalityLaw(law.FirstAge)
{
    public override string Model => law.Model;

    public override string Title => law.Title;

    public override int K => law.K + 1;

    public override double LogHazard(double[] theta, double t) =>
        law.LogHazard(theta, t) + (IsAfter(t) ? theta[^1] : 0);

    public override void Differentiate(double[] theta, double t, double[] gradient, double[,] hessian)
    {
        law.Differentiate(theta, t, gradient, hessian);
        gradient[^1] = IsAfter(t) ? 1 : 0;
    }

    public override IReadOnlyList<Parameter> Parameters(double[] theta) =>
        [Parameter.FromLogarithm("ratio", theta, law.K)];

    public override LawShape Shape(double[] theta) => law.Shape(theta);

    public override IEnumerable<double[]> Starts(IReadOnlyList<Domain.AgeRate> rates) =>
        [
            [.. start, 0],
        ];

    private bool IsAfter(double t) => FirstAge + t >= age;
}
