namespace Mortality.Pipeline.Validating;

/// <summary>
/// A case's place in its <see cref="CaseSet"/>, from zero. Only the deaths at the ages studied have one.
/// </summary>
internal readonly record struct CaseSlot(int Value)
{
    /// <summary>In rising order.</summary>
    public static CaseSlot[] Where(int count, Func<CaseSlot, bool> isWanted) =>
        [.. Enumerable.Range(0, count).Select(index => new CaseSlot(index)).Where(isWanted)];
}
