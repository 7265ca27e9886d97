using Mortality.Linkage.Model;

namespace Mortality.Linkage.Comparison;

/// <summary>
/// What the comparison of one pair found: the levels, from which rates are learned, and the evidence, which people
/// read.
/// </summary>
internal sealed class Trace
{
    public List<(int Slot, double Pairs)> Slots { get; } = [];

    public List<FieldEvidence> Evidence { get; } = [];

    /// <summary>The agreement, which is added to the trace if there are both.</summary>
    public static Agreement? Noted(Agreement? agreement, Field field, Factor factor, Trace? trace)
    {
        if (agreement is { } known)
        {
            trace?.Add(field, factor, known);
        }

        return agreement;
    }

    public void Count(Factor factor, Level level, double pairs = 1) =>
        Slots.Add((ErrorRates.Slot(factor, level), pairs));

    public void Show(Field field, Agreement agreement) =>
        Evidence.Add(new FieldEvidence(field, agreement.Level, (float)Math.Log2(agreement.Ratio)));

    public void Add(Field field, Factor factor, Agreement agreement)
    {
        Count(factor, agreement.Level);
        Show(field, agreement);
    }

    public void Clear()
    {
        Slots.Clear();
        Evidence.Clear();
    }
}
