namespace Mortality.Pipeline.Releases.Standing;

internal enum CohortFileState
{
    Included,
    Excluded,
    NoRelease,

    /// <summary>The case is newer than the release.</summary>
    NotInRelease,

    /// <summary>A file of the release is missing or altered.</summary>
    Unreadable,
}

/// <summary>How the fits count someone who is in <c>censored.csv</c>.</summary>
internal enum CountedAs
{
    Censored,
    DeathAtLowerAge,
}

/// <summary>Whether a case is in <c>people.csv</c> of the latest release.</summary>
internal sealed record CohortStanding(CohortFileState State, string? Release)
{
    /// <summary>The reason code of <c>cases.csv</c>.</summary>
    public string? Reason { get; init; }

    /// <summary>The birth year, where the cohort is what keeps the person out.</summary>
    public int? Cohort { get; init; }

    /// <summary>As <c>cohorts.csv</c> words it.</summary>
    public string? CohortReason { get; init; }

    public CountedAs? CountedAs { get; init; }

    /// <summary>The case has been decided, or its verdict has changed, since the release.</summary>
    public bool MayBeOutdated { get; init; }
}
