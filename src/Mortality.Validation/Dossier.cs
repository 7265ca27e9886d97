using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Linkage;
using Mortality.Linkage.Merging;

namespace Mortality.Validation;

/// <summary>All that is known of one dead person, before any judgement.</summary>
/// <param name="Birth">The record of the link's best candidate, whether linked or only proposed.</param>
internal sealed record Dossier(Death Death, Link Link, BirthRecord? Birth)
{
    // Children were baptised or registered within days; a month covers nearly all.
    private const int UsualDelayOfAct = 31;

    public DeathRecord Claim => Death.Record;

    /// <summary>Null when the death comes before the claimed birth.</summary>
    public Lifespan? ClaimedLifespan { get; } = Death.Record.ClaimedLifespan;

    public BirthRecord? LinkedBirth => Link.Status == LinkStatus.Linked ? Birth : null;

    public Sex Sex => Claim.Sex == Sex.Unknown && LinkedBirth is { } birth ? birth.Sex : Claim.Sex;

    /// <summary>The birth dates that <see cref="Birth"/> allows. An act that gives only its own date allows the month before it.</summary>
    public PartialDate DocumentedDate => Birth switch
    {
        { BirthDate.IsKnown: true } => Birth.BirthDate,
        { ActDate: { IsKnown: true } act } => new PartialDate(DateOnly.FromDayNumber(Math.Max(0, act.Earliest.DayNumber - UsualDelayOfAct)), act.Latest),
        _ => PartialDate.Unknown,
    };

    public bool DatesAgree => Claim.ClaimedBirthDate.Overlaps(DocumentedDate);

    /// <summary>The birth date if the document is believed: what both allow, or else the document's.</summary>
    public PartialDate AcceptedDate => DatesAgree ? Claim.ClaimedBirthDate.Intersect(DocumentedDate) : DocumentedDate;

    public Lifespan? DocumentedLifespan => Lifespan.Of(AcceptedDate, Claim.DeathDate, DatesAgree ? Claim.StatedAge : null);

    /// <summary>The higher of the claimed and the documented age; zero when neither is possible.</summary>
    public int HighestAge => Math.Max(ClaimedLifespan?.Age.Years ?? 0, DocumentedLifespan?.Age.Years ?? 0);
}
