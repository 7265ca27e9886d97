namespace Mortality.Domain.Places;

/// <summary>A place as a record gives it. Any part may be missing.</summary>
/// <param name="Code">
/// A commune code (INSEE, Belgian NIS, Quebec) or a region code (NUTS, ISO 3166-2). Text, with its leading zeros.
/// </param>
/// <param name="Country">A name or an ISO code, as written.</param>
internal readonly record struct Place(string? Label = null, string? Code = null, string? Country = null)
{
    public bool IsEmpty => Label is null && Code is null && Country is null;
}
