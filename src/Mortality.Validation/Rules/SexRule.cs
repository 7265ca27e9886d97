using Mortality.Domain;

namespace Mortality.Validation.Rules;

/// <summary>Either record may have the sex wrong, or the birth may be a twin's.</summary>
internal sealed class SexRule : IRule
{
    public RuleResult Check(Dossier dossier, bool needsDocument) =>
        dossier.Birth is { Sex: not Sex.Unknown } birth
        && dossier.Claim.Sex != Sex.Unknown
        && birth.Sex != dossier.Claim.Sex
            ? new RuleResult(Flag.SexMismatch, needsDocument)
            : RuleResult.None;
}
