namespace Mortality.Validation.Rules;

/// <summary>Any dated sighting can contradict a birth date. Only an early one that gives that very age can stand in for a birth record.</summary>
internal sealed class EvidenceRule(Testimony testimony) : IRule
{
    public Finding Check(Dossier dossier, bool needsDocument)
    {
        if (dossier.Evidence.Any(seen => testimony.On(dossier.LikeliestDate, seen.Record) == Bearing.Contradicts))
        {
            return new Finding(Flag.EvidenceConflict, NeedsReviewer: true);
        }

        bool nearMiss =
            !dossier.IsDocumented
            && !dossier.Claim.ValidatedAtSource
            && !testimony.StandsIn(dossier, dossier.LikeliestDate)
            && dossier.Evidence.Any(seen => testimony.IsEarly(seen.Record));
        return new Finding(Flag.None, needsDocument && nearMiss);
    }
}
