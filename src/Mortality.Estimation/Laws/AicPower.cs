using MathNet.Numerics.Distributions;
using Mortality.Domain;
using Mortality.Estimation.Laws.Families;
using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Laws;

/// <summary>How often AIC prefers a law to Gompertz when that law is true, on the exposures observed.</summary>
public sealed class AicPower
{
    /// <summary>
    /// With Gompertz's slope this many standard errors from zero, a jump or a fall is no second peak worth searching
    /// for.
    /// </summary>
    private const double ClearRise = 8;

    /// <summary>The library's Poisson draws are 32-bit, and long before that the law is normal.</summary>
    private const double LargestPoissonMean = 1e8;

    private AicPower(LawFit law, SimulationPlan plan, int wins)
    {
        Law = law;
        Plan = plan;
        Wins = wins;
    }

    /// <summary>
    /// The deaths are drawn from this: the best law or, where that is Gompertz or did not converge, the best one that
    /// slows.
    /// </summary>
    public LawFit Law { get; }

    public SimulationPlan Plan { get; }

    /// <summary>The samples in which the law has a lower AIC than Gompertz.</summary>
    public int Wins { get; }

    /// <summary>The wins as a share of the samples.</summary>
    public double Power => (double)Wins / Plan.Count;

    /// <summary>Null without a converged law to set against Gompertz.</summary>
    internal static AicPower? Simulate(LawComparison laws, SimulationPlan plan)
    {
        if (laws is not { Rival: { } rival, GompertzFit: { } gompertz })
        {
            return null;
        }

        // Coarse data are imitated by exact ones of the size that says as much about a bend.
        double share = laws.Data.Coarse is null ? 1 : rival.Information.ShareOfBendKept();
        AgeRate[] expected =
        [
            .. laws.Rates.Select(rate => new AgeRate(
                rate.Age,
                share * rival.ExpectedDeaths(rate),
                share * rate.Exposure
            )),
        ];
        bool[] wins = plan.Run(random => Beats(rival, gompertz, Draw(expected, random), laws.Centres));
        return new AicPower(rival, plan, wins.Count(won => won));
    }

    internal static AgeRate[] Draw(AgeRate[] expected, Random random) =>
        Array.ConvertAll(expected, rate => rate with { Deaths = rate.Deaths switch
                {
                    > LargestPoissonMean => Math.Round(Normal.Sample(random, rate.Deaths, Math.Sqrt(rate.Deaths))),
                    > 0 => Poisson.Sample(random, rate.Deaths),
                    _ => 0,
                } });

    /// <summary>Both searches start from the fits to the real data.</summary>
    internal static bool Beats(LawFit rival, LawFit gompertz, AgeRate[] sample, RateCentres centres)
    {
        if (!new LawFitter(sample).CanIdentify(rival.Law))
        {
            return false;
        }

        Optimum straight = Newton.Maximise(
            new PoissonLikelihood(gompertz.Law, sample, centres),
            gompertz.Optimum.Theta
        );
        double toBeat = straight.Value + (rival.K - gompertz.K) + LawFitter.Tie;
        var likelihood = new PoissonLikelihood(rival.Law, sample, centres);
        if (Newton.Maximise(likelihood, rival.Optimum.Theta).Value > toBeat)
        {
            return true;
        }

        // A win stands whatever other peaks there are. A loss needs the full search, unless the likelihood is concave
        // or the rise is clear.
        bool onePeak =
            rival.Law is Families.Weibull or LogQuadratic
            || straight.Theta[1] > ClearRise * straight.StandardError([0, 1]);
        return !onePeak && new LawFitter(sample, centres).Fit(rival.Law)?.Optimum.Value > toBeat;
    }
}
