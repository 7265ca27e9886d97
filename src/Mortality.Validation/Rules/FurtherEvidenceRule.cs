using Mortality.Domain.Populations;

namespace Mortality.Validation.Rules;

/// <summary>
/// Where the protocol asks for it, one early document is not enough: another must show the same person later.
/// </summary>
internal sealed class FurtherEvidenceRule(Population population, SightingCheck sightingCheck) : IRule
{
    public RuleResult Check(Dossier dossier, bool needsDocument) => new(Flag.None, IsLacking(dossier));

    public bool IsLacking(Dossier dossier) =>
        dossier.HighestAge >= population.FurtherEvidenceFromAge
        && !dossier.Claim.ValidatedAtSource
        && (dossier.IsDocumented || sightingCheck.StandsIn(dossier, dossier.LikeliestDate))
        && dossier
            .Evidence.Where(seen => sightingCheck.On(dossier.LikeliestDate, seen.Record) == Bearing.Supports)
            .DistinctBy(seen => seen.Record.Date)
            .Count() < (dossier.IsDocumented ? 1 : 2);
}
