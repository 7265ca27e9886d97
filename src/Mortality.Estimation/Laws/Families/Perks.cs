using Mortality.Domain;
using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Laws.Families;

/// <summary>
/// mu = a exp(b t) / (1 + delta exp(b t)) + c with delta and c at least 0, and theta = (ln a, b, ln delta, ln c). With
/// c inside the fraction the curves are the same, but each then has two sets of parameters, one for each sign of b.
/// </summary>
internal sealed class Perks(int firstAge) : BackgroundRisk(new Beard(firstAge))
{
    public override string Model => "perks";

    public override string Title => "Perks";

    public override IReadOnlyList<Nesting> Nested =>
        [
            WithoutBackground,
            new(new Makeham(FirstAge), theta => [.. theta[..2], double.NegativeInfinity, theta[2]], BendByOnePercent)
            {
                Position = 2,
            },
        ];

    public override LawShape Shape(double[] theta) =>
        double.IsFinite(theta[2]) ? base.Shape(theta) : new Makeham(FirstAge).Shape([.. theta[..2], theta[3]]);

    public override Parameter? Plateau(double[] theta)
    {
        double c = Math.Exp(theta[3]);
        return Senescent.Plateau(theta) is { } beard
            ? beard with
            {
                Value = beard.Value + c,
                Gradient = [.. beard.Gradient, c],
            }
            : null;
    }

    protected override IEnumerable<double[]> Shapes(IReadOnlyList<AgeRate> rates, double slope) =>
        Logistic.Intercepts(this, rates, slope).Select(double[] (intercept) => [0, slope, intercept]);

    private static double[] BendByOnePercent(double[] makeham, double lastT) =>
        [.. Beard.BendByOnePercent(makeham[..2], lastT), makeham[2]];
}
