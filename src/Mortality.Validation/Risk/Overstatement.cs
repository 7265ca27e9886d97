using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Linkage;

namespace Mortality.Validation.Risk;

/// <summary>
/// The probability that a claimed age in years is too high, from the age itself, the candidate births and the other
/// documents.
/// </summary>
internal sealed class Overstatement(OverstatementRates statedRates, SightingCheck sightingCheck)
{
    // These are judgements, not estimates: no labelled cases exist from which to learn them.
    public const double LeastDoubt = 0.001;
    private const double SourceValidation = 0.01;
    private const double EarlyAgreement = 0.05;
    private const double LaterAgreement = 0.5;
    private const double ShowsYounger = 50;

    /// <param name="linkInDoubt">
    /// A rival or a parent speaks against the birth, which is then only half believed.
    /// </param>
    public (double Probability, OverstatementRate? BaseRate) Of(Dossier dossier, bool linkInDoubt)
    {
        if (dossier.ClaimedLifespan?.Age.Years is not { } claimed)
        {
            return (0, null);
        }

        double explained = 0;
        double younger = 0;

        // A birth that a person chose has no competitors.
        IEnumerable<Candidate> candidates = dossier.Link.Candidates.Take(
            dossier.BirthOrigin == BirthOrigin.Linker ? int.MaxValue : 1
        );
        foreach (Candidate candidate in candidates)
        {
            if (
                dossier.DeathIsPinned
                && dossier.RecordOf(candidate.Birth) is { } birth
                && Dossier.DateOf(birth) is { IsKnown: true } born
                && (Dossier.PinsDate(birth) || born.Contradicts(dossier.Claim.ClaimedBirthDate))
            )
            {
                double probability = dossier.BirthOrigin == BirthOrigin.Linker ? candidate.Probability : 1;
                double weight = probability * (linkInDoubt ? 0.5 : 1);
                explained += weight;
                if (
                    !born.Overlaps(dossier.Claim.ClaimedBirthDate)
                    && (Lifespan.Of(born, dossier.Claim.DeathDate)?.Age.Years ?? 0) < claimed
                )
                {
                    younger += weight;
                }
            }
        }

        OverstatementRate rate = dossier.BaseRate ?? statedRates.Stated(claimed);
        double withoutBirth = Math.Max(LeastDoubt, 1 - explained) * rate.Rate;
        double despiteBirth = (explained - younger) * dossier.RateDespiteBirth;
        double chance = Math.Clamp(younger + withoutBirth + despiteBirth, 0, 1 - LeastDoubt);
        double odds = chance / (1 - chance) * (dossier.IsValidatedAtSource ? SourceValidation : 1);
        foreach (
            EvidenceRecord document in dossier
                .Evidence.Select(seen => seen.Record)
                .Where(document => !(document.IsBirthRecord && dossier.BirthOrigin == BirthOrigin.Certificate))
                .DistinctBy(document => (document.Date, document.ImpliedBirthDate))
        )
        {
            odds = Math.Min(1 / LeastDoubt, odds * Ratio(dossier.Claim.ClaimedBirthDate, document));
        }

        return (odds / (1 + odds), 1 - explained > LeastDoubt ? rate : null);
    }

    /// <param name="hasProof">
    /// Without it the date rests on the reviewer's word, which leaves the usual risk for its age.
    /// </param>
    public (double Probability, OverstatementRate? BaseRate) OfDecided(Case person, bool hasProof)
    {
        int? claimed = person.Dossier.ClaimedLifespan?.Age.Years;
        if (person.Verdict == Verdict.Refuted || person.Lifespan?.Age.Years < claimed)
        {
            return (1, null);
        }

        if (hasProof || claimed is null || person.Verdict == Verdict.Corrected)
        {
            return (0, null);
        }

        OverstatementRate rate = person.Dossier.BaseRate ?? statedRates.Stated(claimed.Value);
        return (rate.Rate, rate);
    }

    private double Ratio(PartialDate claim, EvidenceRecord document) =>
        sightingCheck.On(claim, document) switch
        {
            Bearing.Contradicts when document.ImpliedBirthDate.Earliest > claim.Latest => ShowsYounger,
            Bearing.Supports when document.ImpliedBirthDate.Overlaps(claim) => sightingCheck.IsEarly(document)
                ? EarlyAgreement
                : LaterAgreement,
            _ => 1,
        };
}
