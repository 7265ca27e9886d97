using System.Runtime.CompilerServices;

namespace Mortality.Estimation.Tails;

/// <summary>The ages at which one person's death would be listed: [From, To), and after a gap [LaterFrom, LaterTo).</summary>
internal readonly record struct AgeWindow(double From, double To, double LaterFrom = 0, double LaterTo = 0)
    : IComparable<AgeWindow>
{
    public bool HasGap => LaterTo > LaterFrom;

    /// <summary>Drops an empty interval, and joins two that touch.</summary>
    public static AgeWindow Of(double from, double to, double laterFrom, double laterTo) =>
        laterTo <= laterFrom ? new(from, to)
        : to <= from ? new(laterFrom, laterTo)
        : to >= laterFrom ? new(from, laterTo)
        : new(from, to, laterFrom, laterTo);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int CompareTo(AgeWindow other) =>
        From != other.From ? From.CompareTo(other.From)
        : To != other.To ? To.CompareTo(other.To)
        : (LaterFrom, LaterTo).CompareTo((other.LaterFrom, other.LaterTo));

    public bool Contains(double age) => (From <= age && age < To) || (LaterFrom <= age && age < LaterTo);

    /// <summary>In years past a threshold.</summary>
    public AgeWindow Past(double threshold) =>
        Of(
            Math.Max(0, From - threshold),
            Math.Max(0, To - threshold),
            Math.Max(0, LaterFrom - threshold),
            Math.Max(0, LaterTo - threshold)
        );
}
