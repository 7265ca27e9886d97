using Mortality.Domain.Documents;

namespace Mortality.Validation.Rules;

/// <summary>What the death records show by themselves.</summary>
internal sealed class ClaimRule : IRule
{
    public RuleResult Check(Dossier dossier, bool needsDocument)
    {
        DeathRecord claim = dossier.Claim;
        return new RuleResult(
            (dossier.ClaimedLifespan is null ? Flag.ImpossibleDates : Flag.None)
                | (claim.ClaimedBirthDate.IsExact && claim.DeathDate.IsExact ? Flag.None : Flag.PartialDate)
                | (dossier.Death.SourcesDisagree ? Flag.SourcesDisagree : Flag.None)
                | (claim.ValidatedAtSource ? Flag.ValidatedAtSource : Flag.None)
        );
    }
}
