using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using Mortality.Linkage;
using Mortality.Validation;
using Mortality.Validation.Risk;

namespace Mortality.Review;

internal enum QueueState
{
    /// <summary>Pending or unverified at the last run, and not decided since.</summary>
    Open,

    /// <summary>With at least one decision.</summary>
    Decided,
    All,
}

internal sealed record QueueQuery
{
    public QueueState State { get; init; }

    public string? Population { get; init; }

    public Verdict? Verdict { get; init; }

    public Flag? Flag { get; init; }

    /// <summary>Claimed or documented.</summary>
    public int? FromAge { get; init; }

    /// <summary>Names in any order and spelling, or a case or death id.</summary>
    public string? Search { get; init; }

    /// <summary>From 1.</summary>
    public int Page { get; init; } = 1;

    public int PageSize { get; init; } = 50;
}

/// <summary>A case as the last run left it.</summary>
/// <param name="BirthId">The birth linked, accepted or proposed.</param>
/// <param name="Version">The id of its last decision; zero for none.</param>
/// <param name="AwaitsRun">It has a decision that no run has applied yet.</param>
internal sealed record CaseSummary(
    string CaseId,
    string Population,
    string DeathId,
    string? Surname,
    string? GivenNames,
    Sex Sex,
    PartialDate ClaimedBirthDate,
    PartialDate BirthDate,
    PartialDate DeathDate,
    int? ClaimedAge,
    int? DocumentedAge,
    string? BirthId,
    double? Probability,
    Verdict Verdict,
    Flag Flags,
    Grade Grade,
    double OverstatementProbability,
    bool IsReopened,
    int Version,
    bool AwaitsRun
)
{
    /// <summary>What one reviewer finds needs another's agreement.</summary>
    public bool NeedsAgreement { get; init; }
}

/// <param name="Total">Over all pages.</param>
internal sealed record QueuePage(IReadOnlyList<CaseSummary> Cases, int Total);

/// <param name="File">From the inbox; null for a document that a reviewer added. The line is the record's.</param>
internal sealed record Sourced<T>(T Record, string? File)
    where T : SourceRecord;

/// <param name="Probability">The linker's; null for a birth that a reviewer found.</param>
/// <param name="IsChosen">A reviewer has accepted it.</param>
/// <param name="OtherSources">Other records of this very birth, such as a second delivery or a transcript.</param>
internal sealed record CandidateView(
    Sourced<BirthRecord> Birth,
    double? Probability,
    bool IsChosen,
    IReadOnlyList<FieldEvidence> Evidence,
    IReadOnlyList<Sourced<BirthRecord>> OtherSources,
    IReadOnlyList<Sourced<BirthRecord>> Siblings
);

/// <summary>Another death that may be the same.</summary>
internal sealed record DuplicateView(string CaseId, Sourced<DeathRecord> Death);

internal sealed record SightingView(Sourced<EvidenceRecord> Document, double Probability, Bearing Bearing);

/// <summary>All that a reviewer sees of a case.</summary>
/// <param name="Death">Merged from <paramref name="Sources"/>.</param>
/// <param name="Sightings">With the documents added since the last run.</param>
/// <param name="Rivals">Other deaths that claim the same birth.</param>
/// <param name="History">Every decision, oldest first, undone ones included.</param>
internal sealed record CaseFile(
    CaseSummary Summary,
    DeathRecord Death,
    IReadOnlyList<Sourced<DeathRecord>> Sources,
    IReadOnlyList<CandidateView> Candidates,
    IReadOnlyList<SightingView> Sightings,
    IReadOnlyList<Sourced<DeathRecord>> Rivals,
    IReadOnlyList<DuplicateView> PossibleDuplicates,
    OverstatementRate? BaseRate,
    IReadOnlyList<string> Documents,
    IReadOnlyList<Field> FieldsAgreed,
    IReadOnlyList<Decision> History,
    IReadOnlySet<int> DecisionsInDoubt
)
{
    /// <summary>Those that stand and are not in doubt, oldest first.</summary>
    public List<Decision> Holding =>
        Decision.Standing(History).FindAll(decision => !DecisionsInDoubt.Contains(decision.Id));

    /// <summary>The decision to which a second reviewer has yet to agree.</summary>
    public Decision? AwaitingAgreement => Summary.NeedsAgreement ? SecondReview.Awaiting(Holding) : null;

    /// <summary>Of the decisions that stand.</summary>
    public IEnumerable<ScanRef> Scans =>
        Decision.Standing(History).SelectMany(decision => decision.Scans ?? []).Distinct();

    /// <summary>The decision that gives the verdict, or will at the next run.</summary>
    public Decision? StandingVerdict => Holding.FindLast(decision => decision.GivesVerdict);

    /// <summary>
    /// Those in force that were made on a death record which has changed since, or may be another person's.
    /// </summary>
    public List<Decision> Unapplied =>
        Decision
            .InForce(History)
            .FindAll(decision =>
                DecisionsInDoubt.Contains(decision.Id) && !(decision.GivesVerdict && StandingVerdict?.Id > decision.Id)
            );
}
