namespace Mortality.Validation.Rules;

/// <summary>A high age alone refutes nothing, but no rule may set a new record.</summary>
internal sealed class RecordAgeRule(ValidationOptions options, SightingCheck sightingCheck) : IRule
{
    public RuleResult Check(Dossier dossier, bool needsDocument)
    {
        bool wouldStand =
            options.IsBeyondRecord(dossier.DocumentedLifespan)
            || (sightingCheck.HasProof(dossier) && options.IsBeyondRecord(dossier.LongestLikelyLifespan));
        return wouldStand || options.IsBeyondRecord(dossier.ClaimedLifespan)
            ? new RuleResult(Flag.BeyondRecord, wouldStand)
            : RuleResult.None;
    }
}
