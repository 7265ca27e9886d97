using Mortality.Domain.Dates;
using Mortality.Domain.Documents;

namespace Mortality.Validation.Rules;

/// <summary>Records of one death that give two ages, and deaths that may be one.</summary>
internal sealed class RepeatRule(ValidationOptions options, SightingCheck sightingCheck) : IRule
{
    public RuleResult Check(Dossier dossier, bool needsDocument)
    {
        RuleResult result = RuleResult.None;
        if (dossier.Death.AgesDisagree)
        {
            result = new RuleResult(Flag.AgesDisagree, NeedsReviewer: !IsDecidedByBirth(dossier));
        }
        else if (ContradictsItself(dossier.Claim))
        {
            result = new RuleResult(
                Flag.AgesDisagree,
                needsDocument && sightingCheck.HasProof(dossier) && !dossier.IsDocumented
            );
        }

        if (
            !dossier.IsDocumented && dossier.PossibleDuplicates.Any(other => GivesOtherAge(other.Record, dossier.Claim))
        )
        {
            result = result.And(new RuleResult(Flag.AgesDisagree, NeedsReviewer: true));
        }

        // Where a proof is needed, one proof must not put two deaths into the cohorts.
        return dossier.PossibleDuplicates.Count == 0
            ? result
            : result.And(new RuleResult(Flag.PossibleDuplicate, needsDocument && sightingCheck.HasProof(dossier)));
    }

    private static bool GivesOtherAge(DeathRecord other, DeathRecord claim) =>
        other.DeathDate == claim.DeathDate
        && other.ClaimedBirthDate.Contradicts(claim.ClaimedBirthDate)
        && other.ClaimedLifespan?.Age.Years != claim.ClaimedLifespan?.Age.Years;

    // A birth says nothing between two dates of death, nor if another claim has a candidate birth of its own.
    private static bool IsDecidedByBirth(Dossier dossier)
    {
        int? AgeAt(PartialDate death) => Lifespan.Of(dossier.AcceptedDate, death)?.Age.Years;

        PartialDate died = dossier.Claim.DeathDate;
        if (
            !dossier.IsDocumented
            || dossier.Death.Sources.Any(source =>
                source.DeathDate.Contradicts(died) && AgeAt(source.DeathDate) != AgeAt(died)
            )
        )
        {
            return false;
        }

        if (dossier.BirthOrigin != BirthOrigin.Linker)
        {
            return true;
        }

        PartialDate[] otherClaims = dossier.Death.OtherClaims;
        return dossier.DatesAgree && !dossier.Candidates.Any(birth => otherClaims.Any(Dossier.DateOf(birth).Overlaps));
    }

    // A stated age is as rough as that of a census.
    private bool ContradictsItself(DeathRecord claim)
    {
        PartialDate byAge = claim.StatedAge?.BirthDates(claim.DeathDate) ?? PartialDate.Unknown;
        int tolerance = 366 * options.EvidenceToleranceYears;
        return byAge.IsBefore(claim.BirthDate, tolerance) || claim.BirthDate.IsBefore(byAge, tolerance);
    }
}
