using Mortality.Domain.Documents;
using Mortality.Linkage.Merging;

namespace Mortality.Validation;

/// <summary>Another death, at any age, that fits one of a case's candidate births.</summary>
/// <param name="IsFirm">The birth is linked to that death, or a reviewer accepted it there.</param>
internal sealed record Rival(Death Death, RecordRef Birth, bool IsFirm)
{
    /// <summary>A reviewer accepted the birth for that death.</summary>
    public bool IsAccepted { get; init; }
}
