using Mortality.Validation;

namespace Mortality.Cohorts;

/// <summary>A case, and why it is not in the clean file; null if it is.</summary>
internal sealed record PlacedCase(CaseOutline Case, Exclusion? Exclusion)
{
    public bool Included => Exclusion is null;

    /// <summary>Only its verdict keeps it out.</summary>
    public bool IsOpenInCohort => Exclusion is Cohorts.Exclusion.PendingReview or Cohorts.Exclusion.Unverified;

    /// <summary>Its age stands and it belongs to the population, whatever became of its cohort.</summary>
    public bool IsSound =>
        !Case.IsOpen
        && Exclusion
            is null
                or Cohorts.Exclusion.CohortNotWanted
                or Cohorts.Exclusion.CohortIncomplete
                or Cohorts.Exclusion.CohortNotExtinct
                or Cohorts.Exclusion.DiedAfterWindow;
}
