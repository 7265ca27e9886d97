using MathNet.Numerics.Integration;

namespace Mortality.Estimation.Laws.Families;

/// <summary>
/// The integral of a law's hazard from 0 to a t that moves forward, and on request its derivatives by theta.
/// </summary>
internal sealed class CumulativeHazard(MortalityLaw law, double[] theta, bool withDerivatives)
{
    /// <summary>
    /// The steepest log hazard that the panels keep up with. Such a curve is a jump within a few weeks of age.
    /// </summary>
    public const double Steepest = 32;

    /// <summary>
    /// While the log hazard changes by no more than this within a panel, the rule is good to nine digits.
    /// </summary>
    private const double ChangePerPanel = 2;

    // One rule for every law: the log-quadratic has no closed form that is stable as c passes through zero.
    private static readonly GaussLegendreRule Rule = new(0, 1, 6);
    private static readonly double[] Nodes = Rule.Abscissas;
    private static readonly double[] Weights = Rule.Weights;

    private readonly double[] slope = new double[law.K];
    private readonly double[,] bend = new double[law.K, law.K];
    private double reached;

    public double Value { get; private set; }

    public double[] Gradient { get; } = new double[law.K];

    public double[,] Hessian { get; } = new double[law.K, law.K];

    public CumulativeHazard AdvanceTo(double t)
    {
        double span = t - reached;
        int panels = 1 + (int)(Math.Abs(span) * Math.Min(law.Steepness(theta, t), Steepest) / ChangePerPanel);
        double width = span / panels;
        for (int panel = 0; panel < panels; panel++)
        {
            for (int node = 0; node < Nodes.Length; node++)
            {
                Add(reached + (width * (panel + Nodes[node])), width * Weights[node]);
            }
        }

        reached = t;
        return this;
    }

    private void Add(double t, double weight)
    {
        double mass = weight * Math.Exp(law.LogHazard(theta, t));
        Value += mass;
        if (!withDerivatives)
        {
            return;
        }

        law.Differentiate(theta, t, slope, bend);
        for (int i = 0; i < slope.Length; i++)
        {
            Gradient[i] += mass * slope[i];
            for (int j = 0; j < slope.Length; j++)
            {
                Hessian[i, j] += mass * ((slope[i] * slope[j]) + bend[i, j]);
            }
        }
    }
}
