using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using Mortality.Linkage;
using Mortality.Validation;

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
);

/// <param name="Total">Over all pages.</param>
internal sealed record QueuePage(IReadOnlyList<CaseSummary> Cases, int Total);

/// <param name="File">From the inbox; null for a document that a reviewer added. The line is the record's.</param>
internal sealed record Sourced<T>(T Record, string? File)
    where T : SourceRecord;

/// <param name="Probability">Null for a birth that a reviewer found and accepted.</param>
internal sealed record CandidateView(
    Sourced<BirthRecord> Birth,
    double? Probability,
    IReadOnlyList<FieldEvidence> Evidence,
    IReadOnlyList<Sourced<BirthRecord>> Siblings
);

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
    IReadOnlyList<string> Documents,
    IReadOnlyList<Field> FieldsAgreed,
    IReadOnlyList<Decision> History
);

internal sealed record DecisionRequest(string CaseId, DecisionKind Kind, string By)
{
    public string? Note { get; init; }

    /// <summary>
    /// The <see cref="CaseSummary.Version"/> that the reviewer saw. Without it, a case that someone else has decided is
    /// refused.
    /// </summary>
    public int? Version { get; init; }

    public string? BirthId { get; init; }

    /// <summary>Tells apart two births that share an id.</summary>
    public int? BirthExtractId { get; init; }

    public int? BirthLine { get; init; }

    public PartialDate BirthDate { get; init; }

    /// <summary>The <see cref="DeathRecord.Signature"/> or the id of one of the case's sources.</summary>
    public string? SplitRecord { get; init; }

    /// <summary>It needs a kind, a date, and an age or a birth date.</summary>
    public EvidenceRecord? Document { get; init; }
}

internal enum Refusal
{
    NoSuchCase,

    /// <summary>Someone else decided first.</summary>
    Conflict,
    NoReviewer,
    NoteTooLong,
    NoSuchBirth,
    AmbiguousBirth,
    BirthHasNoDate,
    ImpossibleDate,
    NothingToSplit,
    IncompleteDocument,
    NothingToUndo,
}

/// <param name="earlier">For a conflict, the decision that came first.</param>
internal sealed class DecisionRefusedException(Refusal refusal, string message, Decision? earlier = null)
    : Exception(message)
{
    public Refusal Refusal => refusal;

    public Decision? Earlier => earlier;
}
