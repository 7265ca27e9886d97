using System.Globalization;

namespace Mortality.Domain;

/// <summary>
/// A hash of what a death record claims, which users see as sixteen hex digits. The first key of a case is its id.
/// </summary>
internal readonly record struct CaseKey(ulong Value) : IComparable<CaseKey>
{
    public static bool operator <(CaseKey left, CaseKey right) => left.Value < right.Value;

    public static bool operator >(CaseKey left, CaseKey right) => left.Value > right.Value;

    public static CaseKey Parse(string digits) => new(Convert.ToUInt64(digits, 16));

    public int CompareTo(CaseKey other) => Value.CompareTo(other.Value);

    public override string ToString() => Value.ToString("x16", CultureInfo.InvariantCulture);
}
