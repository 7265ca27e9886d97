using Mortality.Domain.Documents;

namespace Mortality.Domain.Review;

/// <summary>Whom a decision was about. It is by this that the decision finds its person after a reissue.</summary>
/// <param name="Records">
/// Copies of the case's death records as they were. Empty if they have been erased, or could not be recovered.
/// </param>
/// <param name="HasLookalike">
/// Another person's death was much like it, so a record that is merely close may be theirs.
/// </param>
internal sealed record DecisionSubject(DeathRecord[] Records, bool HasLookalike = false)
{
    /// <summary>
    /// For <see cref="DecisionKind.NoneOfTheseBirths"/>: copies of the births that were shown, which outlive their
    /// extracts.
    /// </summary>
    public BirthRecord[]? RejectedBirths { get; init; }
}
