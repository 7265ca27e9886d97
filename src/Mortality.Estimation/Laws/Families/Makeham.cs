using Mortality.Domain;

namespace Mortality.Estimation.Laws.Families;

/// <summary>mu = a exp(b t) + c with c at least 0, and theta = (ln a, b, ln c).</summary>
internal sealed class Makeham(int firstAge) : BackgroundRisk(new Gompertz(firstAge))
{
    public override string Model => "makeham";

    public override string Title => "Makeham";

    public override IReadOnlyList<Nesting> Nested => [WithoutBackground];

    public override LawShape Shape(double[] theta) =>
        theta[1] > 0 && double.IsFinite(theta[2]) ? LawShape.Accelerating : Senescent.Shape(theta);

    protected override IEnumerable<double[]> Shapes(IReadOnlyList<AgeRate> rates, double slope) =>
        [
            [0, slope],
        ];
}
