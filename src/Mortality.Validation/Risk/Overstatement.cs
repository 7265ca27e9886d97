using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Linkage;

namespace Mortality.Validation.Risk;

/// <summary>
/// The probability that a claimed age in years is too high, from the age itself, the candidate births and the other
/// documents.
/// </summary>
internal sealed class Overstatement(AgePrior prior, SightingCheck sightingCheck)
{
    // These are judgements, not estimates: no labelled cases exist from which to learn them.
    private const double LeastDoubt = 0.001;
    private const double SourceValidation = 0.01;
    private const double EarlyAgreement = 0.05;
    private const double LaterAgreement = 0.5;
    private const double ShowsYounger = 50;

    /// <param name="linkInDoubt">
    /// A rival or a parent speaks against the birth, which is then only half believed.
    /// </param>
    public double Of(Dossier dossier, bool linkInDoubt)
    {
        if (dossier.ClaimedLifespan?.Age.Years is not { } claimed)
        {
            return 0;
        }

        double explained = 0;
        double younger = 0;
        foreach (Candidate candidate in dossier.Link.Candidates)
        {
            if (dossier.RecordOf(candidate.Birth) is { } birth && Dossier.DateOf(birth) is { IsKnown: true } born)
            {
                double weight = candidate.Probability * (linkInDoubt ? 0.5 : 1);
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

        double chance = Math.Clamp(
            younger + (Math.Max(LeastDoubt, 1 - explained) * prior.Overstated(claimed)),
            0,
            1 - LeastDoubt
        );
        double odds = chance / (1 - chance) * (dossier.Claim.ValidatedAtSource ? SourceValidation : 1);
        foreach (
            EvidenceRecord document in dossier
                .Evidence.Select(seen => seen.Record)
                .DistinctBy(document => (document.Date, document.ImpliedBirthDate))
        )
        {
            odds = Math.Min(1 / LeastDoubt, odds * Ratio(dossier.Claim.ClaimedBirthDate, document));
        }

        return odds / (1 + odds);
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
