namespace Mortality.Storage.Review;

/// <summary>A case on which the last run put a decision. It is a conclusion, so every run may rewrite it.</summary>
/// <param name="CaseId">Empty where the decision has no case.</param>
/// <param name="IsInDoubt">
/// The death record has changed, or may be another person's. The decision is shown, and not applied.
/// </param>
internal sealed record DecisionPlacement(int DecisionId, string CaseId, bool IsInDoubt);
