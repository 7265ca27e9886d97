namespace Mortality.Validation.Rules;

/// <summary>
/// Any dated sighting can contradict a birth date. Only an early one that gives that very age can stand in for a birth
/// record.
/// </summary>
internal sealed class EvidenceRule(SightingCheck sightingCheck) : IRule
{
    public RuleResult Check(Dossier dossier, bool needsDocument)
    {
        if (dossier.Evidence.Any(seen => sightingCheck.On(dossier.LikeliestDate, seen.Record) == Bearing.Contradicts))
        {
            return new RuleResult(Flag.EvidenceConflict, NeedsReviewer: true);
        }

        bool nearMiss =
            !sightingCheck.HasProof(dossier)
            && dossier.Evidence.Any(seen => seen.Record.PinsBirthDate && sightingCheck.IsEarly(seen.Record));
        return new RuleResult(Flag.None, needsDocument && nearMiss);
    }
}
