namespace Mortality.Estimation.LifeTables;

/// <summary>A rate for every age from the schedule's first to the open group.</summary>
/// <param name="PublishedBelow">Below this age a published table's qx and ax still hold.</param>
internal sealed record ClosedRates(double[] Rates, Closing Closing, int PublishedBelow);
