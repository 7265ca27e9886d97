using Mortality.Pipeline.Releases;
using Mortality.Reports.Changes;
using Mortality.Review;
using Mortality.Service.Monitoring;
using Mortality.Storage;

namespace Mortality.Service.Mornings;

/// <summary>What the last run that has ended brought.</summary>
/// <param name="Run">Null before the first has ended.</param>
/// <param name="OpenCases">Now, after any decisions made since.</param>
internal sealed record Morning(RecentRuns Recent, RunRecord? Run, int OpenCases)
{
    public IReadOnlyList<CurrentExtract> FilesRead { get; init; } = [];

    /// <summary>The one that the run published, or found still standing. Null if it did neither.</summary>
    public Manifest? Release { get; init; }

    public bool HasPublished { get; init; }

    /// <summary>Null unless this very run published them, and they can still be read.</summary>
    public ReleaseComparison? Changes { get; init; }

    public IReadOnlyList<MorningList> Lists { get; init; } = [];

    /// <summary>Of the inbox, then of each population. They may have been given by earlier runs too.</summary>
    public IEnumerable<string> Notices =>
        Release is null
            ? []
            : Release.Notices.Concat(
                Release.Populations.SelectMany(population =>
                    population.Notices.Select(notice => $"{population.Name}: {notice}")
                )
            );
}

internal enum CaseChange
{
    Reopened,
    New,
    VerdictChanged,
}

/// <summary>The cases of one population that changed in one way.</summary>
/// <param name="Open">How many of the total the run left open; null where its release does not say.</param>
/// <param name="Cases">The first of them, open ones first, as they stand now.</param>
internal sealed record MorningList(
    string Population,
    CaseChange Change,
    int Total,
    int? Open,
    IReadOnlyList<CaseSummary> Cases
)
{
    public string? VerdictBefore { get; init; }

    public string? VerdictAfter { get; init; }
}
