using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Tails;

/// <summary>
/// The chance under one model that at least one of some people, who each reach the threshold, lives past a record age.
/// </summary>
/// <param name="Interval95">From the profile likelihood of the survival to that age.</param>
public sealed record RecordChance(string Model, double Age, int People, double Chance, Interval Interval95)
{
    // A limit on its boundary stands a hair above the oldest death.
    private const double SameAge = 1e-6;

    internal static RecordChance Of(TailFit fit, double age, int people)
    {
        // 1 - (1 - S)^n, without losing a small S.
        double AnyOf(double logCumulative)
        {
            double survival = Math.Exp(-Math.Exp(logCumulative));
            return Series.Dying(people * (survival < 1e-8 ? survival : -Math.Log(1 - survival)));
        }

        double x = age - fit.Optimum.Likelihood.Sample.Threshold;
        (double low, double high) = LogCumulative95(fit, age, x);
        double chance = fit.Limit <= age + SameAge ? 0 : AnyOf(Math.Log(fit.Cumulative(x)));
        return new RecordChance(fit.Model, age, people, chance, new Interval(AnyOf(high), AnyOf(low)));
    }

    private static Interval LogCumulative95(TailFit fit, double age, double x)
    {
        TailOptimum optimum = fit.Optimum;
        if (fit.Limit95?.High <= age || (fit.Limit is null && !double.IsFinite(fit.Cumulative(x))))
        {
            return new Interval(double.PositiveInfinity, double.PositiveInfinity);
        }

        double level = optimum.Level;
        double bend = optimum.Bend;
        if (fit.Limit <= age && fit.Limit95 is { } limits)
        {
            // The fitted law ends before the record, so the search starts from one that passes it and that the data
            // allow.
            bend = -((1 / x) + (1 / (limits.High - age + x))) / 2;
            level = new Profile(optimum, ProfilePath.OfParetoBend(optimum)).Best(bend).Other;
        }

        Profile profile = new(optimum, ProfilePath.OfCumulativeHazard(optimum, x, level, bend));
        return new Interval(
            profile.End(-1),
            fit.Limit95?.Low <= age + SameAge ? double.PositiveInfinity : profile.End(1)
        );
    }
}
