using Mortality.Domain;
using Mortality.Estimation.Laws.Families;

namespace Mortality.Estimation.AgeErrors;

/// <summary>Tests for a slowing in samples that resemble one typical table, whose fits serve as starts.</summary>
internal sealed class SlowingTest
{
    /// <summary>
    /// Beard must gain as much as the log-quadratic law does at a strength of 1.4. Below this it does not.
    /// </summary>
    private const double BeardHasNoChance = 0.5;

    private readonly QuickFit gompertz;
    private readonly QuickFit quadratic;
    private readonly Lazy<QuickFit[]> others;

    public SlowingTest(List<AgeRate> typical)
    {
        int firstAge = typical[0].Age;
        gompertz = QuickFit.Of(new Gompertz(firstAge), typical, [Math.Log(typical.CrudeRate()), 0]);
        quadratic = QuickFit.Of(new LogQuadratic(firstAge), typical, [.. gompertz.Theta, 0]);
        double logLevel = gompertz.Theta[0];
        double slope = gompertz.Theta[1];
        others = new(() =>
            [
                QuickFit.Of(new Weibull(firstAge), typical, [logLevel, slope * firstAge]),
                QuickFit.Of(new Kannisto(firstAge), typical, [logLevel, slope]),
                // Not fitted: without slowing its optimum is on the boundary, which no search could leave.
                new QuickFit(new Beard(firstAge), [logLevel, slope, logLevel - 2], double.NegativeInfinity),
            ]
        );
    }

    /// <summary>The ln a and b of Gompertz in the typical table.</summary>
    public double[] Gompertz => gompertz.Theta;

    /// <summary>That of the typical table.</summary>
    public double Strength => StrengthOf(gompertz, quadratic);

    /// <summary>Once a law that slows is ahead, the rest need no fit: only another that slows could pass it.</summary>
    public (double Strength, bool SlowingWins) Evaluate(List<AgeRate> sample)
    {
        QuickFit line = QuickFit.Of(gompertz.Law, sample, gompertz.Theta);
        QuickFit curve = QuickFit.Of(quadratic.Law, sample, quadratic.Theta);
        double strength = StrengthOf(line, curve);
        QuickFit leader = curve.Aic < line.Aic ? curve : line;
        foreach (QuickFit start in others.Value)
        {
            if (!leader.Slows && (start.Law is not Beard || strength > BeardHasNoChance))
            {
                QuickFit rival = QuickFit.Of(start.Law, sample, start.Theta);
                if (rival.Aic < leader.Aic)
                {
                    leader = rival;
                }
            }
        }

        return (strength, leader.Slows);
    }

    // The signed root of the likelihood ratio: standard normal under Gompertz, and positive where the curve bends down.
    private static double StrengthOf(QuickFit line, QuickFit curve) =>
        Math.CopySign(Math.Sqrt(2 * Math.Max(0, curve.LogLikelihood - line.LogLikelihood)), -curve.Theta[2]);
}
