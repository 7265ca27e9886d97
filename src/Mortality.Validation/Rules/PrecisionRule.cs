namespace Mortality.Validation.Rules;

/// <summary>A date that spans more than a year proves no age, and corrects none.</summary>
internal sealed class PrecisionRule(SightingCheck sightingCheck) : IRule
{
    public RuleResult Check(Dossier dossier, bool needsDocument) =>
        OfBirth(dossier).And(OfDeath(dossier, needsDocument));

    // With no document at all there is nothing for a reviewer to weigh, and the case is simply unverified.
    private static RuleResult OfDeath(Dossier dossier, bool needsDocument)
    {
        if (dossier.DeathIsPinned)
        {
            return RuleResult.None;
        }

        bool hasDocument = dossier.Birth is not null || dossier.Evidence.Count > 0 || dossier.Claim.ValidatedAtSource;
        return new RuleResult(
            Flag.VagueDeathDate,
            (needsDocument && hasDocument) || (dossier.HasLinkedAge && !dossier.DatesAgree)
        );
    }

    private RuleResult OfBirth(Dossier dossier)
    {
        if (dossier.Birth is not null && !Dossier.PinsDate(dossier.Birth))
        {
            return new RuleResult(
                Flag.VagueBirthDate,
                NeedsReviewer: dossier.DocumentedDate.IsKnown && !dossier.DatesAgree
            );
        }

        if (dossier.IsDocumented || sightingCheck.StandsIn(dossier, dossier.Claim.ClaimedBirthDate))
        {
            return RuleResult.None;
        }

        bool claimIsVague = dossier.Claim.BirthDate.IsKnown && !dossier.ClaimIsPinned;
        bool sightingIsVague = dossier.Evidence.Any(seen =>
            seen.Record is { ImpliedBirthDate.IsKnown: true, PinsBirthDate: false }
        );
        return claimIsVague || sightingIsVague ? new RuleResult(Flag.VagueBirthDate) : RuleResult.None;
    }
}
