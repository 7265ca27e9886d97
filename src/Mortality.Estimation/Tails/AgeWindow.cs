using System.Runtime.CompilerServices;

namespace Mortality.Estimation.Tails;

/// <summary>
/// The ages at which one person's death would be listed: [From, To), and after a gap [LaterFrom, LaterTo).
/// </summary>
internal readonly record struct AgeWindow(double From, double To, double LaterFrom = 0, double LaterTo = 0)
    : IComparable<AgeWindow>
{
    public bool HasGap => LaterTo > LaterFrom;

    /// <summary>Drops an empty interval, and joins two that touch.</summary>
    public static AgeWindow Of(double from, double to, double laterFrom, double laterTo)
    {
        if (laterTo <= laterFrom)
        {
            return new(from, to);
        }

        if (to <= from)
        {
            return new(laterFrom, laterTo);
        }

        if (to >= laterFrom)
        {
            return new(from, laterTo);
        }

        return new(from, to, laterFrom, laterTo);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int CompareTo(AgeWindow other)
    {
        if (From != other.From)
        {
            return From.CompareTo(other.From);
        }

        if (To != other.To)
        {
            return To.CompareTo(other.To);
        }

        return (LaterFrom, LaterTo).CompareTo((other.LaterFrom, other.LaterTo));
    }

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
