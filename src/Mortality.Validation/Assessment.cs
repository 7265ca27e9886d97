using Mortality.Domain.Documents;
using Mortality.Linkage;
using Mortality.Validation.Risk;

namespace Mortality.Validation;

/// <summary>How much proof stands behind the birth date of a case.</summary>
internal enum Grade
{
    /// <summary>
    /// A birth record bears it out on name, date and family or place, and so does a sighting; or a certificate does,
    /// whose marginal note gives this death.
    /// </summary>
    A,

    /// <summary>An early-life document bears it out.</summary>
    B,

    /// <summary>
    /// It rests on an act written after early life, on the source's own validation or on a reviewer's word.
    /// </summary>
    C,

    /// <summary>Only the death record gives it, or it is in doubt.</summary>
    D,
}

/// <summary>What a document says about the birth date that stands.</summary>
internal enum Bearing
{
    Silent,
    Supports,
    Contradicts,
}

/// <summary>A census, marriage, residence entry, press notice or visit that belongs to a case.</summary>
/// <param name="Probability">That it is about this person; 1 for a document that a reviewer added.</param>
internal sealed record Sighting(EvidenceRecord Record, double Probability, Bearing Bearing);

/// <summary>What validation records about a case beside its verdict.</summary>
internal sealed record Assessment
{
    public Grade Grade { get; init; } = Grade.D;

    /// <summary>
    /// The date that stands rests on a document or on the source's own validation, and not on a reviewer's word alone.
    /// </summary>
    public bool HasProof { get; init; }

    /// <summary>The kinds seen, such as <c>death</c>, <c>birth</c>, <c>baptism</c> and <c>census</c>.</summary>
    public IReadOnlyList<string> Documents { get; init; } = [];

    /// <summary>Between the death record and the birth record.</summary>
    public IReadOnlyList<Field> FieldsAgreed { get; init; } = [];

    /// <summary>In order of date.</summary>
    public IReadOnlyList<Sighting> Sightings { get; init; } = [];

    /// <summary>Other deaths that claim the same birth.</summary>
    public IReadOnlyList<RecordRef> Rivals { get; init; } = [];

    /// <summary>That the claimed age in years is above the true one.</summary>
    public double OverstatementProbability { get; init; }

    /// <summary>
    /// The rate from which that probability starts. Null where a birth or a decision leaves it nothing to say.
    /// </summary>
    public OverstatementRate? BaseRate { get; init; }

    /// <summary>How much deciding the case would matter to the estimate. The queue takes the highest first.</summary>
    public double Priority { get; init; }

    /// <summary>Drawn for a check, at an age where not everyone is checked.</summary>
    public bool IsSampled { get; init; }

    public DocumentNeed Need { get; init; }

    /// <summary>At its age, what one reviewer finds needs another's agreement.</summary>
    public bool NeedsAgreement { get; init; }

    /// <summary>It waits because the protocol asks for a second document at its age, and there is none.</summary>
    public bool LacksFurtherEvidence { get; init; }

    /// <summary>A reviewer had decided it, and something new contradicts them.</summary>
    public bool IsReopened { get; init; }

    /// <summary>
    /// A hash of each document now before the reviewer, for <see cref="Domain.Review.Decision.Seen"/>.
    /// </summary>
    public IReadOnlyList<string> Facts { get; init; } = [];
}
