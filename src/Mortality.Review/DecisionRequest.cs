using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Review;

namespace Mortality.Review;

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

    /// <summary>
    /// The ids of the births that the reviewer was shown and rejects. A run may have changed the case's candidates
    /// since, and the decision is then refused. Null for those that the case has now.
    /// </summary>
    public IReadOnlyList<string>? BirthsShown { get; init; }

    public PartialDate BirthDate { get; init; }

    /// <summary>The <see cref="DeathRecord.Signature"/> or the id of one of the case's sources.</summary>
    public string? SplitRecord { get; init; }

    /// <summary>It needs a kind, a date, and an age or a birth date.</summary>
    public EvidenceRecord? Document { get; init; }

    /// <summary>Only with a document that is a birth certificate or a baptism.</summary>
    public CertificateDetails? Certificate { get; init; }

    /// <summary>Only with a document or a note.</summary>
    public IReadOnlyList<ScanFile> Scans { get; init; } = [];

    /// <summary>The id of the case that is the same death.</summary>
    public string? MergedCase { get; init; }

    /// <summary>
    /// The id of a decision that has no case, or is in doubt on this one. It is made again here, and its kind and
    /// details take the place of the request's.
    /// </summary>
    public int? Attaches { get; init; }

    /// <summary>The reviewer means it, even if it gives an age beyond the longest life on record.</summary>
    public bool BeyondRecord { get; init; }
}

/// <summary>What a decision would do, for a reviewer to see before it is recorded.</summary>
/// <param name="BirthDate">The one that it gives; unknown if it gives none.</param>
/// <param name="IsWeakMatch">It accepts a birth, or enters a certificate, that hardly matches the death.</param>
internal sealed record DecisionPreview(
    PartialDate BirthDate,
    PartialDate DeathDate,
    bool IsBeyondRecord,
    bool IsWeakMatch
)
{
    /// <summary>It keeps a claim that needs a document and has none, and does not say why.</summary>
    public bool LacksReason { get; init; }

    /// <summary>It changes the age by so many years that it may be a slip of the keyboard.</summary>
    public bool IsLargeCorrection { get; init; }

    public int? Age => Lifespan.Of(BirthDate, DeathDate)?.Age.Years;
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
    NothingToMerge,
    NothingToAttach,
    BeyondRecord,
    DeathInFuture,
    DocumentBeforeBirth,
    NothingToReject,
    BirthsChanged,
    NotACertificate,
    NotAScan,
    ScanTooLarge,
    StrayScan,
    EmptyNote,
    NoReason,
    NothingToAgree,
    OwnDecision,
    TextTooLong,
    UnreadableDate,
}

/// <param name="earlier">For a conflict, the decision that came first.</param>
internal sealed class DecisionRefusedException(Refusal refusal, string message, Decision? earlier = null)
    : Exception(message)
{
    public Refusal Refusal => refusal;

    public Decision? Earlier => earlier;
}
