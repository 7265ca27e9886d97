using Mortality.Domain.Populations;

namespace Mortality.Validation.Rules;

/// <summary>
/// Where the protocol asks for it, one early document is not enough: another must show the same person later.
/// </summary>
internal sealed class FurtherEvidenceRule(Population population, SightingCheck sightingCheck) : IRule
{
    public RuleResult Check(Dossier dossier, bool needsDocument) => new(Flag.None, IsLacking(dossier));

    public bool IsLacking(Dossier dossier) =>
        population.FurtherEvidenceFromAge is { } age
        && dossier.HighestPossibleAge >= age
        && !dossier.IsValidatedAtSource
        && (dossier.IsDocumented || sightingCheck.StandsIn(dossier, dossier.LikeliestDate))
        && sightingCheck.CountSupporting(dossier, dossier.LikeliestDate) < (dossier.IsDocumented ? 1 : 2);
}
