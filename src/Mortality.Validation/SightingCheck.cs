using Mortality.Domain.Dates;
using Mortality.Domain.Documents;

namespace Mortality.Validation;

/// <summary>Reads what a census or another sighting says of a birth date.</summary>
internal sealed class SightingCheck(ValidationOptions options)
{
    public Bearing On(PartialDate birth, EvidenceRecord document)
    {
        if (!birth.IsKnown || document.ImpliedBirthDate is not { IsKnown: true } implied)
        {
            return Bearing.Silent;
        }

        // One that gives both a birth date and an age must fit by both.
        if (
            document is { BirthDate.IsKnown: true, Age: not null }
            && On(birth, document with { BirthDate = default }) == Bearing.Contradicts
        )
        {
            return Bearing.Contradicts;
        }

        // A census may be a little off. A birth certificate may not.
        if (
            document.IsBirthRecord
                ? implied.Contradicts(birth)
                : IsWellAfter(implied, birth) || IsWellAfter(birth, implied)
        )
        {
            return Bearing.Contradicts;
        }

        return document.PinsBirthDate ? Bearing.Supports : Bearing.Silent;
    }

    /// <summary>Whether it was surely written in early life.</summary>
    public bool IsEarly(EvidenceRecord document)
    {
        int? age = document.BirthDate.IsKnown
            ? Lifespan.Longest(document.BirthDate, document.Date)?.Age.Years
            : document.Age;
        return document.Date.IsKnown && age <= options.EarlyLifeAge;
    }

    /// <summary>Whether a document from early life gives this very date, or the age that goes with it.</summary>
    public bool Proves(PartialDate birth, EvidenceRecord document) =>
        document.PinsBirthDate && IsEarly(document) && document.ImpliedBirthDate.Overlaps(birth);

    public bool StandsIn(Dossier dossier, PartialDate birth) =>
        dossier.Evidence.Count > 0 && dossier.DeathIsPinned && dossier.Evidence.Any(seen => Proves(birth, seen.Record));

    /// <summary>A birth, the source or an early sighting would prove an age, if nothing spoke against it.</summary>
    public bool HasProof(Dossier dossier) =>
        dossier.IsDocumented || dossier.IsValidatedAtSource || StandsIn(dossier, dossier.Claim.ClaimedBirthDate);

    /// <summary>
    /// The claimed birth date. One that is too vague to give an age is cut down to what the earliest proof allows.
    /// </summary>
    public PartialDate ProvedClaim(Dossier dossier)
    {
        PartialDate claim = dossier.Claim.ClaimedBirthDate;
        EvidenceRecord? proof = dossier.ClaimIsPinned
            ? null
            : dossier
                .Evidence.Select(seen => seen.Record)
                .Where(document => Proves(claim, document))
                .MinBy(document => document.Date.Latest);
        return proof is null ? claim : claim.Intersect(proof.ImpliedBirthDate);
    }

    /// <summary>
    /// The sightings that support a date, without birth records, and without any that may repeat another.
    /// </summary>
    public int CountSupporting(Dossier dossier, PartialDate birth)
    {
        IEnumerable<PartialDate> dates = dossier
            .Evidence.Select(seen => seen.Record)
            .Where(document =>
                !(document.IsBirthRecord && dossier.IsDocumented) && On(birth, document) == Bearing.Supports
            )
            .Select(document => document.Date)
            .Where(date => date.IsKnown)
            .OrderBy(date => date.Latest);
        int count = 0;
        PartialDate last = PartialDate.Unknown;
        foreach (PartialDate date in dates)
        {
            if (!date.Overlaps(last))
            {
                count++;
                last = date;
            }
        }

        return count;
    }

    private bool IsWellAfter(PartialDate later, PartialDate earlier) =>
        later.Earliest.Year - earlier.Latest.Year >= options.EvidenceToleranceYears
        && later.Earliest.DayNumber > Age.Birthday(earlier.Latest, options.EvidenceToleranceYears);
}
