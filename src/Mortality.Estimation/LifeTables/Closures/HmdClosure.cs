using Mortality.Domain;
using Mortality.Estimation.Laws;
using Mortality.Estimation.Laws.Families;
using Mortality.Estimation.Observed;
using Mortality.Estimation.Optimisation;
using static Mortality.Estimation.LifeTables.Closures.HmdRules;

namespace Mortality.Estimation.LifeTables.Closures;

/// <summary>Kannisto smoothing, as in the HMD's Methods Protocol, version 6.</summary>
internal sealed class HmdClosure : Closure
{
    private const int FewestAges = 5;

    internal override ClosedRates Close(Schedule schedule)
    {
        AgeRate[] counts = FittedCounts(schedule, FirstFittedAge);
        if (counts.Count(count => count.Rate > 0) < FewestAges)
        {
            return Unsmoothed(schedule);
        }

        WarnWithoutExposures(schedule);
        int from = FirstSmoothedAge(schedule);
        int openAge = OpenAge(schedule);
        double[] smoothed = ClosingLaws.Rates(schedule, Hazard(schedule, counts), from, openAge);
        var closing = new Closing(
            "hmd",
            from,
            "kannisto",
            $"As the HMD does: Kannisto, fitted from age {counts[0].Age}, gives the rates from {from} to {openAge}+."
        );
        return new ClosedRates([.. schedule.RatesBelow(from), .. smoothed], closing, from);
    }

    private static ClosedRates Unsmoothed(Schedule schedule)
    {
        if (schedule.LastAge < FirstFittedAge && schedule[schedule.LastAge] is { IsOpenAge: false })
        {
            throw new LifeTableException(
                $"The rates stop at age {schedule.LastAge}, too early to close the table. "
                    + $"If that is an open group, write it {schedule.LastAge}+."
            );
        }

        schedule.Warn(
            LifeTableWarnings.NotSmoothed,
            $"Fewer than {FewestAges} ages from {FirstFittedAge} have deaths, "
                + "so no law was fitted and an open group closes the table."
        );
        return None.Close(schedule);
    }

    private static Func<double, double> Hazard(Schedule schedule, AgeRate[] counts)
    {
        var law = new Kannisto(counts[0].Age);

        // One search from a usual curve serves a national population, in a fraction of the time that the fitter's many
        // starts take.
        Optimum optimum = Newton.Maximise(
            new PoissonLikelihood(law, counts),
            [-2.5 + (0.1 * (law.FirstAge - FirstFittedAge)), 0.1]
        );
        double? deaths = Deaths(schedule, counts);
        LawFit? searched = optimum.Converged && !(deaths < FewestDeaths) ? null : new LawFitter(counts).Fit(law);
        LawFit fit = searched ?? new LawFit(law, new Observations(counts), optimum);
        schedule.Warnings.AddRange(ClosingLaws.Warnings(fit, deaths));
        if (fit.Optimum.Theta[1] >= 0)
        {
            return fit.Hazard;
        }

        schedule.Warn(
            FitWarning.OnBoundary,
            "The rates do not rise at the oldest ages, so the Kannisto curve that closes the table is flat."
        );
        double level = counts.CrudeRate();
        return _ => level;
    }
}
