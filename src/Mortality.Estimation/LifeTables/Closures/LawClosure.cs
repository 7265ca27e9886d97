using Mortality.Domain;
using Mortality.Estimation.Laws;

namespace Mortality.Estimation.LifeTables.Closures;

/// <summary>A chosen law, fitted to the table's own old ages.</summary>
internal sealed class LawClosure(Func<int, MortalityLaw> law, int? fromAge, int fitFromAge) : Closure
{
    internal override ClosedRates Close(Schedule schedule)
    {
        AgeRate[] counts = HmdRules.FittedCounts(schedule, fitFromAge);
        if (counts.Length == 0 || new LawFitter(counts).Fit(law(counts[0].Age)) is not { } fit)
        {
            throw new LifeTableException($"Too few ages from {fitFromAge} have deaths to fit the {law(0).Title} law.");
        }

        int from = fromAge is { } chosen ? Math.Max(chosen, schedule.FirstAge) : HmdRules.FirstSmoothedAge(schedule);
        int gap = schedule.FirstUnobserved(HmdRules.FirstFittedAge);
        if (gap < from)
        {
            schedule.Warn(
                LifeTableWarnings.MissingTopRates,
                $"Age {gap} has no rate of its own, so the law serves from there and not from {from}."
            );
            from = gap;
        }

        HmdRules.WarnWithoutExposures(schedule);
        schedule.Warnings.AddRange(ClosingLaws.Warnings(fit, HmdRules.Deaths(schedule, counts)));
        int openAge = Math.Max(from, HmdRules.OpenAge(schedule));
        var closing = new Closing(
            "law",
            from,
            fit.Model,
            $"{fit.Title}, fitted from age {counts[0].Age}, gives the rates from {from} to {openAge}+."
        );
        return new ClosedRates(
            [.. schedule.RatesBelow(from), .. ClosingLaws.Rates(schedule, fit.Hazard, from, openAge)],
            closing,
            from
        );
    }
}
