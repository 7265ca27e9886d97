using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Tails;

/// <summary>A change of parameters, in which one is held and the other is free.</summary>
/// <param name="Point">The level and the bend, from the held parameter and the other.</param>
/// <param name="OtherRange">Given the held parameter.</param>
/// <param name="OtherReach">A large step in the other parameter.</param>
internal sealed record ProfilePath(
    double Centre,
    double OtherAtCentre,
    Func<Jet, Jet, (Jet Level, Jet Bend)> Point,
    Func<double, Interval> OtherRange,
    double OtherReach
)
{
    /// <summary>The lowest value that the model allows.</summary>
    public double Floor { get; init; } = double.NegativeInfinity;

    /// <summary>An end farther than this from the estimate counts as no bound.</summary>
    public double Horizon { get; init; } = 20;

    public static ProfilePath OfLevel(TailOptimum fit) =>
        new(
            fit.Level,
            fit.Bend,
            (level, bend) => (level, bend),
            level => Above(fit.Likelihood.Model.LowestBend(level, fit.Likelihood.Sample.LowestLimit)),
            BendReach(fit)
        );

    public static ProfilePath OfGompertzSlope(TailOptimum fit) =>
        new(fit.Bend, fit.Level, (bend, level) => (level, bend), _ => Above(double.NegativeInfinity), 1)
        {
            Horizon = 200,
        };

    /// <summary>
    /// The limit of life is -1 / bend, which passes through infinity as the shape passes through zero.
    /// </summary>
    public static ProfilePath OfParetoBend(TailOptimum fit) =>
        new(fit.Bend, fit.Level, (bend, level) => (level, bend), bend => Above(Math.Log(Math.Max(0, -bend))), 1)
        {
            Floor = -1 / fit.Likelihood.Sample.LowestLimit,
            Horizon = 20 + Math.Abs(fit.Bend) + (1 / fit.Likelihood.Sample.LowestLimit),
        };

    public static ProfilePath OfParetoShape(TailOptimum fit) =>
        new(
            fit.Bend / Math.Exp(fit.Level),
            fit.Level,
            (shape, level) => (level, shape * level.Exp()),
            shape => new Interval(
                double.NegativeInfinity,
                -Math.Log(Math.Max(0, -shape) * fit.Likelihood.Sample.LowestLimit)
            ),
            1
        )
        {
            Floor = -1,
            Horizon = 100,
        };

    /// <summary>The logarithm of the cumulative hazard at x, from a point at which it is finite.</summary>
    public static ProfilePath OfCumulativeHazard(TailOptimum fit, double x, double level, double bend)
    {
        TailModel model = fit.Likelihood.Model;
        double lowestBend = model.LowestBend(double.PositiveInfinity, Math.Max(x, fit.Likelihood.Sample.LowestLimit));
        return new ProfilePath(
            level + Math.Log(model.Integral(bend, x).Value),
            bend,
            (held, other) => (held - other.Through(model.Integral(other.Value, x)).Log(), other),
            _ => Above(lowestBend),
            BendReach(fit)
        );
    }

    private static Interval Above(double low) => new(low, double.PositiveInfinity);

    private static double BendReach(TailOptimum fit) => 0.5 / fit.Likelihood.Sample.LowestLimit;
}
