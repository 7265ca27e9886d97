using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using Mortality.Linkage;
using Mortality.Linkage.Evidence;
using Mortality.Linkage.Merging;

namespace Mortality.Validation;

/// <summary>All that is known of one dead person, before any verdict.</summary>
/// <param name="Birth">The record of the link's best candidate, whether linked or only proposed.</param>
internal sealed record Dossier(Death Death, Link Link, BirthRecord? Birth)
{
    // Children were baptised or registered within days; a month covers nearly all.
    private const int UsualDelayOfAct = 31;

    /// <summary>The records of the linker's candidates, in its order.</summary>
    public IReadOnlyList<BirthRecord> Candidates { get; init; } = [];

    /// <summary>From the registers, then those that reviewers added.</summary>
    public IReadOnlyList<LinkedEvidence> Evidence { get; init; } = [];

    public IReadOnlyList<Rival> Rivals { get; init; } = [];

    /// <summary>Of the first candidate.</summary>
    public IReadOnlyList<ParentDates> Parents { get; init; } = [];

    /// <summary>Those that stand, oldest first.</summary>
    public IReadOnlyList<Decision> Decisions { get; init; } = [];

    public DeathRecord Claim => Death.Record;

    /// <summary>Null when the death comes before the claimed birth.</summary>
    public Lifespan? ClaimedLifespan { get; } = Death.Record.ClaimedLifespan;

    public BirthRecord? LinkedBirth => Link.Status == LinkStatus.Linked ? Birth : null;

    public Sex Sex => Claim.Sex == Sex.Unknown && LinkedBirth is { } birth ? birth.Sex : Claim.Sex;

    public PartialDate DocumentedDate => DateOf(Birth);

    public bool DatesAgree => Claim.ClaimedBirthDate.Overlaps(DocumentedDate);

    /// <summary>The birth date if the document is believed: what both allow, or else the document's.</summary>
    public PartialDate AcceptedDate => DatesAgree ? Claim.ClaimedBirthDate.Intersect(DocumentedDate) : DocumentedDate;

    public Lifespan? DocumentedLifespan =>
        Lifespan.Of(AcceptedDate, Claim.DeathDate, DatesAgree ? Claim.StatedAge : null);

    /// <summary>The higher of the claimed and the documented age; zero when neither is possible.</summary>
    public int HighestAge => Math.Max(ClaimedLifespan?.Age.Years ?? 0, DocumentedLifespan?.Age.Years ?? 0);

    /// <summary>A birth is linked, and gives a possible age.</summary>
    public bool IsDocumented => LinkedBirth is not null && DocumentedLifespan is not null;

    /// <summary>The date that would stand if nothing spoke against it.</summary>
    public PartialDate LikeliestDate => IsDocumented ? AcceptedDate : Claim.ClaimedBirthDate;

    /// <summary>
    /// The birth dates that a record allows. An act that gives only its own date allows the month before it.
    /// </summary>
    public static PartialDate DateOf(BirthRecord? birth) =>
        birth switch
        {
            { BirthDate.IsKnown: true } => birth.BirthDate,
            { ActDate: { IsKnown: true } act } => new PartialDate(
                DateOnly.FromDayNumber(Math.Max(0, act.Earliest.DayNumber - UsualDelayOfAct)),
                act.Latest
            ),
            _ => PartialDate.Unknown,
        };

    public BirthRecord? RecordOf(RecordRef birth) =>
        Candidates
            .Append(Birth)
            .FirstOrDefault(record =>
                record is not null && (record.ExtractId, record.Line) == (birth.ExtractId, birth.Line)
            );
}
