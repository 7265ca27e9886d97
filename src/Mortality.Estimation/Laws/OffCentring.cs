using MathNet.Numerics.Integration;
using MathNet.Numerics.RootFinding;
using Mortality.Domain;
using Mortality.Estimation.Observed;

namespace Mortality.Estimation.Laws;

/// <summary>
/// A yearly rate is the mean hazard of those alive, who are more at the start of the year. It equals mu(x + alpha).
/// </summary>
internal static class OffCentring
{
    private const int Nodes = 10;
    private const int MaxRounds = 20;
    private const double Tolerance = 1e-8;

    /// <summary>Hazards that differ by less than this share over a year leave alpha to rounding error.</summary>
    private const double Flat = 1e-7;

    /// <summary>Survival within the year falls too fast for the quadrature above this.</summary>
    private const double HighestHazard = 20;

    private static readonly GaussLegendreRule Rule = new(0, 1, Nodes);

    /// <summary>Null where the hazard is flat, turns within the year, or is beyond any human level.</summary>
    public static double? Alpha(Func<double, double> hazard, int age)
    {
        double start = hazard(age);
        double end = hazard(age + 1);
        if (!(Math.Abs(end - start) > Flat * start && Math.Max(start, end) < HighestHazard))
        {
            return null;
        }

        double Survival(double part) => Math.Exp(-Integral(within => hazard(age + within), part));
        double rate = Integral(part => hazard(age + part) * Survival(part), 1) / Integral(Survival, 1);
        return
            (start - rate) * (end - rate) < 0
            && Brent.TryFindRoot(part => (hazard(age + part) - rate) / (end - start), 0, 1, 1e-9, 100, out double alpha)
            ? alpha
            : null;
    }

    /// <summary>
    /// Refits one law until it agrees with its own alphas. Every model is then fitted at these same ages, since with
    /// ages of its own a model could fall below one that it contains.
    /// </summary>
    public static RateCentres Solve(LawFit fit, Observations data)
    {
        IReadOnlyList<AgeRate> rates = data.Rates;
        RateCentres centres = default;
        for (int round = 0; round < MaxRounds; round++)
        {
            var next = new RateCentres(rates[0].Age, [.. rates.Select(rate => Alpha(fit.Hazard, rate.Age) ?? 0.5)]);
            double change = rates.Max(rate => Math.Abs(next.Alpha(rate.Age) - centres.Alpha(rate.Age)));
            centres = next;
            if (change < Tolerance || new LawFitter(data, centres).Fit(fit.Law) is not { Converged: true } refitted)
            {
                break;
            }

            fit = refitted;
        }

        return centres;
    }

    private static double Integral(Func<double, double> function, double upTo)
    {
        double sum = 0;
        for (int node = 0; node < Nodes; node++)
        {
            sum += Rule.GetWeight(node) * function(upTo * Rule.GetAbscissa(node));
        }

        return upTo * sum;
    }
}
