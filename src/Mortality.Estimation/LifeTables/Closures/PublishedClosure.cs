namespace Mortality.Estimation.LifeTables.Closures;

/// <summary>Keeps a published life table as it is.</summary>
internal sealed class PublishedClosure : Closure
{
    public const string Method = "published";

    public static PublishedClosure Instance { get; } = new();

    internal override ClosedRates Close(Schedule schedule)
    {
        var closing = new Closing(Method, schedule.LastAge, null, "The published table's own qx, ax and closure.");
        return new ClosedRates(
            schedule.RatesBelow(schedule.LastAge + 1),
            closing,
            PublishedBelow: schedule.LastAge + 1
        );
    }
}
