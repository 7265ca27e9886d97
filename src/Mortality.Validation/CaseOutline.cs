using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Lives;
using Mortality.Domain.Packing;
using Mortality.Domain.Places;
using Mortality.Domain.Populations;

namespace Mortality.Validation;

/// <summary>
/// What the cohorts and the report need of a <see cref="Case"/>. It holds no record, so that millions fit in memory.
/// </summary>
internal sealed class CaseOutline
{
    private readonly Facts _facts;

    // Few ids are ever shown, so one from a cache is formatted only when it is asked for.
    private readonly string? _id;
    private readonly CaseKey _key;

    public CaseOutline(Case person, Population population)
    {
        Dossier dossier = person.Dossier;
        _id = person.Id;
        _facts = new Facts
        {
            Priority = person.Assessment.Priority,
            ClaimedBirthDate = dossier.Claim.ClaimedBirthDate,
            BirthDate = person.BirthDate,
            DocumentedBirthDate = dossier.AcceptedDate,
            DeathDate = dossier.Claim.DeathDate,
            StatedYears = (short?)dossier.Claim.StatedAge?.Years,
            StatedDays = (short?)dossier.Claim.StatedAge?.Days,
            Lifespan = person.Lifespan.GetValueOrDefault(),
            ClaimedLifespan = dossier.ClaimedLifespan.GetValueOrDefault(),
            FirstVisit = person.FirstVisit,
            Flags = person.Flags,
            Age = (short?)person.Lifespan?.Age.Years,
            ClaimedAge = (short?)dossier.ClaimedLifespan?.Age.Years,
            DocumentedAge = (short?)dossier.DocumentedLifespan?.Age.Years,
            Sex = person.Sex,
            Verdict = (byte)person.Verdict,
            Grade = (byte)person.Assessment.Grade,
            BornIn = (byte)(population.Territory?.Locate(dossier.Claim.BirthPlace) ?? Whereabouts.Inside),
            DiedIn = (byte)(population.Territory?.Locate(dossier.Claim.DeathPlace) ?? Whereabouts.Inside),
            StatesBirthDate = dossier.Claim.BirthDate.IsKnown,
            HasBirth = dossier.Birth is not null,
            IsLinked = dossier.LinkedBirth is not null,
            HasDocumentedDate = person.HasDocumentedDate,
            HasProof = person.Assessment.HasProof,
            IsInFuture = dossier.IsInFuture,
            NeedsDocument = person.NeedsDocument,
            IsOpen = person.IsOpen,
            IsHeldOut = person.IsHeldOut,
            IsSampled = person.Assessment.IsSampled,
            LacksFurtherEvidence = person.Assessment.LacksFurtherEvidence,
        };
    }

    public CaseOutline(CaseKey id, Facts facts)
    {
        _key = id;
        _facts = facts;
    }

    /// <summary>From what <see cref="Pack"/> wrote.</summary>
    public CaseOutline(CaseKey id, ref Unpacker bytes)
        : this(id, bytes.Take<Facts>()) { }

    public string Id => _id ?? _key.ToString();

    public Sex Sex => _facts.Sex;

    public Verdict Verdict => (Verdict)_facts.Verdict;

    public Flag Flags => _facts.Flags;

    public Grade Grade => (Grade)_facts.Grade;

    public double Priority => _facts.Priority;

    public PartialDate ClaimedBirthDate => _facts.ClaimedBirthDate;

    /// <summary>Unknown where the death record gives only an age.</summary>
    public PartialDate WrittenBirthDate => _facts.StatesBirthDate ? ClaimedBirthDate : PartialDate.Unknown;

    /// <summary>The one that stands.</summary>
    public PartialDate BirthDate => _facts.BirthDate;

    /// <summary>The one that would stand if the linked or proposed birth were accepted.</summary>
    public PartialDate DocumentedBirthDate => _facts.DocumentedBirthDate;

    public PartialDate DeathDate => _facts.DeathDate;

    public Lifespan? Lifespan => Age is null ? null : _facts.Lifespan;

    public Lifespan? ClaimedLifespan => ClaimedAge is null ? null : _facts.ClaimedLifespan;

    /// <summary>In completed years. Each of the three is null where it is impossible.</summary>
    public int? Age => _facts.Age;

    public int? ClaimedAge => _facts.ClaimedAge;

    public int? DocumentedAge => _facts.DocumentedAge;

    public int HighestAge => Math.Max(ClaimedAge ?? 0, DocumentedAge ?? 0);

    /// <summary>Inside, where the population has no territory.</summary>
    public Whereabouts BornIn => (Whereabouts)_facts.BornIn;

    public Whereabouts DiedIn => (Whereabouts)_facts.DiedIn;

    public DateOnly? FirstVisit => _facts.FirstVisit;

    /// <summary>Linked, or only proposed.</summary>
    public bool HasBirth => _facts.HasBirth;

    public bool IsLinked => _facts.IsLinked;

    /// <summary>See <see cref="Assessment.HasProof"/>.</summary>
    public bool HasProof => _facts.HasProof;

    public bool IsInFuture => _facts.IsInFuture;

    /// <summary>The birth and the death are both known well enough to check the age.</summary>
    public bool HasDocumentedDate => _facts.HasDocumentedDate;

    public bool NeedsDocument => _facts.NeedsDocument;

    public bool IsOpen => _facts.IsOpen;

    /// <inheritdoc cref="Case.IsHeldOut"/>
    public bool IsHeldOut => _facts.IsHeldOut;

    public bool IsWaiting => CaseFlags.Waits(Verdict, Flags);

    public bool IsSampled => _facts.IsSampled;

    public bool LacksFurtherEvidence => _facts.LacksFurtherEvidence;

    /// <summary>The life that a birth date gives, as vague as the dates are. Null where it is impossible.</summary>
    public ObservedLife? LifeFrom(PartialDate birth)
    {
        StatedAge? stated =
            _facts.StatedYears is { } years && birth.Overlaps(ClaimedBirthDate)
                ? new StatedAge(years, _facts.StatedDays)
                : null;
        return DatedLives.Death(birth, DeathDate, stated, Sex);
    }

    public void Pack(Packer packer) => packer.Put(_facts);

    internal struct Facts
    {
        public double Priority;
        public PartialDate ClaimedBirthDate,
            BirthDate,
            DocumentedBirthDate,
            DeathDate;
        public Lifespan Lifespan,
            ClaimedLifespan;
        public DateOnly? FirstVisit;
        public Flag Flags;
        public short? Age,
            ClaimedAge,
            DocumentedAge,
            StatedYears,
            StatedDays;
        public Sex Sex;
        public byte Verdict,
            Grade,
            BornIn,
            DiedIn;
        public bool StatesBirthDate,
            HasBirth,
            IsLinked,
            HasDocumentedDate,
            HasProof,
            IsInFuture,
            NeedsDocument,
            IsOpen,
            IsHeldOut,
            IsSampled,
            LacksFurtherEvidence;
    }
}
