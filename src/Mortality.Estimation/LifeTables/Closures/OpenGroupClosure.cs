using Mortality.Domain;

namespace Mortality.Estimation.LifeTables.Closures;

/// <summary>
/// Observed rates up to an open group, which starts earlier than asked where rates run out or it would hold no deaths.
/// </summary>
internal sealed class OpenGroupClosure(int? openAge) : Closure
{
    internal override ClosedRates Close(Schedule schedule)
    {
        int wanted = Math.Max(openAge ?? schedule.TopAge, schedule.FirstAge);
        int gap = schedule.FirstUnobserved(HmdRules.FirstFittedAge);
        int age = Math.Min(Math.Min(wanted, schedule.LastAge), schedule[gap]?.Rate is null ? gap - 1 : gap);
        while (age >= schedule.FirstAge && !(PooledRate(schedule, age) > 0))
        {
            age--;
        }

        if (age < schedule.FirstAge)
        {
            throw new LifeTableException("No age has any deaths.");
        }

        if (age < wanted)
        {
            schedule.Warn(
                LifeTableWarnings.MissingTopRates,
                $"Rates are missing or zero at the top ages, so the open group is {age}+ and not {wanted}+."
            );
        }

        var closing = new Closing("none", age, null, $"Observed rates, with an open group at {age}+.");
        return new ClosedRates([.. schedule.RatesBelow(age), PooledRate(schedule, age)], closing, PublishedBelow: age);
    }

    private static double PooledRate(Schedule schedule, int age)
    {
        AgeRate[] counts = schedule.Counts(age);
        return counts.Length == 1 ? schedule[age]?.Rate ?? 0 : counts.CrudeRate();
    }
}
