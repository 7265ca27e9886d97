using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using Mortality.Linkage;
using Mortality.Linkage.Evidence;
using Mortality.Linkage.Merging;
using Mortality.Validation.Review;
using Mortality.Validation.Risk;

namespace Mortality.Validation;

/// <summary>Who says that the dossier's birth is the person's.</summary>
internal enum BirthOrigin
{
    Linker,

    /// <summary>A reviewer accepted it from the register.</summary>
    Reviewer,

    /// <summary>A reviewer has seen the certificate, and entered it.</summary>
    Certificate,
}

/// <summary>All that is known of one dead person, before any verdict.</summary>
/// <param name="Birth">The record of the link's best candidate, whether linked or only proposed.</param>
internal sealed record Dossier(Death Death, Link Link, BirthRecord? Birth)
{
    // Children were baptised or registered within days; a month covers nearly all.
    private const int UsualDelayOfAct = 31;

    public BirthOrigin BirthOrigin { get; init; }

    /// <summary>
    /// How the certificate that a reviewer entered compares with the death. Unless it is doubtful, it is the birth.
    /// </summary>
    public CertificateMatch? Certificate { get; init; }

    /// <summary>The records of the linker's candidates, in its order.</summary>
    public IReadOnlyList<BirthRecord> Candidates { get; init; } = [];

    /// <summary>From the registers, then those that reviewers added.</summary>
    public IReadOnlyList<LinkedEvidence> Evidence { get; init; } = [];

    public IReadOnlyList<Rival> Rivals { get; init; } = [];

    /// <summary>Other deaths that may be this one again.</summary>
    public IReadOnlyList<Death> PossibleDuplicates { get; init; } = [];

    /// <summary>Of the first candidate.</summary>
    public IReadOnlyList<ParentDates> Parents { get; init; } = [];

    /// <summary>Those that stand, oldest first.</summary>
    public IReadOnlyList<Decision> Decisions { get; init; } = [];

    /// <summary>
    /// The id of the last decision that may be about this person, but was made on a death record that has changed
    /// since; zero for none.
    /// </summary>
    public int LastDecisionInDoubt { get; init; }

    /// <summary>The last day that its death records can tell of: that on which they were read.</summary>
    public DateOnly Today { get; init; } = DateOnly.MaxValue;

    /// <summary>
    /// How often claims of this age are too high; null for the rate that the profile or the default gives.
    /// </summary>
    public OverstatementRate? BaseRate { get; init; }

    /// <inheritdoc cref="OverstatementRates.DespiteBirth"/>
    public double RateDespiteBirth { get; init; }

    public DeathRecord Claim => Death.Record;

    /// <summary>Null when the death comes before the claimed birth.</summary>
    public Lifespan? ClaimedLifespan => Death.ClaimedLifespan;

    public BirthRecord? LinkedBirth => Link.Status == LinkStatus.Linked ? Birth : null;

    public Sex Sex => Claim.Sex == Sex.Unknown && LinkedBirth is { } birth ? birth.Sex : Claim.Sex;

    public PartialDate DocumentedDate => DateOf(Birth);

    public bool DatesAgree => Claim.ClaimedBirthDate.Overlaps(DocumentedDate);

    /// <summary>The birth date if the document is believed: what both allow, or else the document's.</summary>
    public PartialDate AcceptedDate => DatesAgree ? Claim.ClaimedBirthDate.Intersect(DocumentedDate) : DocumentedDate;

    public Lifespan? DocumentedLifespan =>
        Lifespan.Of(AcceptedDate, Claim.DeathDate, DatesAgree ? Claim.StatedAge : null);

    /// <summary>
    /// The highest of the claimed and the documented ages, with vague dates at their middle; zero when none is
    /// possible.
    /// </summary>
    public int HighestAge => Math.Max(Death.HighestClaimedAge ?? 0, DocumentedLifespan?.Age.Years ?? 0);

    /// <summary>
    /// The longest life that the date which would stand allows. Limits go by it, so that vagueness slips under none.
    /// </summary>
    public Lifespan? LongestLikelyLifespan
    {
        get
        {
            // An act shows only that the child was born by then, so it rules out none of the earlier days that the
            // claim allows.
            bool claimBoundsIt = Birth is not null && IsDatedByAct(Birth) && DatesAgree;
            return Lifespan.Longest(
                claimBoundsIt ? Claim.ClaimedBirthDate : LikeliestDate,
                Claim.DeathDate,
                Claim.StatedAge
            );
        }
    }

    public int HighestPossibleAge => Math.Max(HighestAge, LongestLikelyLifespan?.Age.Years ?? 0);

    /// <summary>No document proves an age unless the death is known to within a year.</summary>
    public bool DeathIsPinned => Claim.DeathDate.IsWithinAYear;

    /// <summary>The death record gives an age, or a birth date to within a year.</summary>
    public bool ClaimIsPinned => Claim.BirthDate.IsWithinAYear || (Claim.StatedAge is not null && DeathIsPinned);

    public bool IsInFuture => Claim.DeathDate.IsKnown && Claim.DeathDate.Earliest > Today;

    /// <summary>A birth is linked, and gives a possible age, however vague.</summary>
    public bool HasLinkedAge => LinkedBirth is not null && DocumentedLifespan is not null;

    /// <summary>A birth is linked, and it and the death pin the age down.</summary>
    public bool IsDocumented =>
        HasLinkedAge
        && DeathIsPinned
        && PinsDate(Birth)
        && (BirthOrigin != BirthOrigin.Linker || !LateBaptism.IsPossible(this));

    /// <summary>The source has checked the age, and gives dates that pin it down.</summary>
    public bool IsValidatedAtSource => Claim.ValidatedAtSource && ClaimIsPinned && DeathIsPinned;

    /// <summary>The date that would stand if nothing spoke against it.</summary>
    public PartialDate LikeliestDate => IsDocumented ? AcceptedDate : Claim.ClaimedBirthDate;

    /// <summary>
    /// The birth dates that a record allows. An act that gives only its own date, or a vague birth, allows the month
    /// before it.
    /// </summary>
    public static PartialDate DateOf(BirthRecord? birth)
    {
        if (birth is null)
        {
            return PartialDate.Unknown;
        }

        if (!IsDatedByAct(birth))
        {
            return birth.BirthDate;
        }

        PartialDate beforeAct = MonthBefore(birth.ActDate);
        return birth.BirthDate.IsKnown ? birth.BirthDate.Intersect(beforeAct) : beforeAct;
    }

    /// <summary>Whether the date that it gives spans at most a year, as written.</summary>
    public static bool PinsDate(BirthRecord? birth) =>
        birth is not null && (IsDatedByAct(birth) ? birth.ActDate : birth.BirthDate).IsWithinAYear;

    /// <summary>The day of the baptism or registration says more than the birth date does.</summary>
    public static bool IsDatedByAct(BirthRecord birth)
    {
        if (!birth.ActDate.IsKnown || birth.BirthDate.IsWithinAYear)
        {
            return false;
        }

        return !birth.BirthDate.IsKnown
            || (birth.ActDate.IsWithinAYear && birth.BirthDate.Overlaps(MonthBefore(birth.ActDate)));
    }

    public BirthRecord? RecordOf(RecordRef birth) =>
        Candidates
            .Prepend(Birth)
            .FirstOrDefault(record =>
                record is not null && (record.ExtractId, record.Line) == (birth.ExtractId, birth.Line)
            );

    private static PartialDate MonthBefore(PartialDate act) =>
        new(DateOnly.FromDayNumber(Math.Max(0, act.Earliest.DayNumber - UsualDelayOfAct)), act.Latest);
}
