using System.Globalization;

namespace Mortality.Storage.Review;

/// <summary>
/// Tells a run whether the stored row of a case still holds. It is kept in <see cref="StoredCase.Digest"/>.
/// </summary>
internal readonly record struct CaseVersion(ulong Value)
{
    public static CaseVersion Parse(string digits) => new(Convert.ToUInt64(digits, 16));

    public override string ToString() => Value.ToString("x16", CultureInfo.InvariantCulture);
}
