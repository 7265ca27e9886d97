namespace Mortality.Estimation.LifeTables.Closures;

/// <summary>Keeps the rates of a graduated table, which already run to its open group.</summary>
internal sealed class AbridgedClosure(Closing closing) : Closure
{
    internal override ClosedRates Close(Schedule schedule) =>
        new(schedule.RatesBelow(schedule.LastAge + 1), closing, PublishedBelow: schedule.LastAge + 1);
}
