namespace Mortality.Cohorts;

/// <summary>Why a row, a person or a cohort is left out of the clean files.</summary>
internal enum Exclusion
{
    Refuted,
    ImpossibleDates,
    BornOutsideTerritory,
    DiedOutsideTerritory,
    BelowMinAge,

    /// <summary>An individual record at an age whose deaths come from the counts.</summary>
    HeldInCounts,

    /// <summary>A count at an age whose deaths come from the individual records.</summary>
    HeldAsIndividuals,
    SexUnknown,
    CohortNotWanted,
    CohortIncomplete,
    CohortNotExtinct,
    DiedAfterWindow,
    PendingReview,
    Unverified,

    /// <summary>A birth or a piece of evidence that is no case's.</summary>
    MatchesNoCase,

    /// <summary>A total, or a record of another kind than its folder holds.</summary>
    Skipped,
}
