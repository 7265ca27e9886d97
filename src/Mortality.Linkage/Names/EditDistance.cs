namespace Mortality.Linkage.Names;

/// <summary>
/// Counts typing slips, up to a small bound. FuzzySharp has no distance in which two swapped letters are one slip,
/// and it allocates on every call.
/// </summary>
internal static class EditDistance
{
    /// <summary>
    /// Whether at most <paramref name="slips"/> insertions, deletions, substitutions or swaps of neighbours turn one
    /// into the other.
    /// </summary>
    public static bool IsWithin(ReadOnlySpan<char> a, ReadOnlySpan<char> b, int slips)
    {
        if (Math.Abs(a.Length - b.Length) > slips)
        {
            return false;
        }

        int same = a.CommonPrefixLength(b);
        a = a[same..];
        b = b[same..];
        if (a.IsEmpty || b.IsEmpty)
        {
            return true;
        }

        return slips > 0
            && (
                IsWithin(a[1..], b[1..], slips - 1)
                || IsWithin(a[1..], b, slips - 1)
                || IsWithin(a, b[1..], slips - 1)
                || (a.Length > 1 && b.Length > 1 && a[0] == b[1] && a[1] == b[0] && IsWithin(a[2..], b[2..], slips - 1))
            );
    }
}
