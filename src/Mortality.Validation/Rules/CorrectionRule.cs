namespace Mortality.Validation.Rules;

/// <summary>Limits what a linked birth may change with no reviewer, at any age.</summary>
internal sealed class CorrectionRule(ValidationOptions options) : IRule
{
    public RuleResult Check(Dossier dossier, bool needsDocument)
    {
        if (!dossier.Claim.ClaimedBirthDate.Contradicts(dossier.DocumentedDate))
        {
            return RuleResult.None;
        }

        int years = YearsChanged(dossier);
        bool isByRule = dossier.BirthOrigin == BirthOrigin.Linker;
        RuleResult result =
            years > options.LargestCorrectionYears ? new RuleResult(Flag.LargeCorrection, isByRule) : RuleResult.None;

        // Such an act corrects nothing. It is worth a reviewer's time only if the age in years is at stake, or needs
        // proof.
        return LateBaptism.IsPossible(dossier)
            ? result.And(new RuleResult(Flag.ActDateOnly, isByRule && (years > 0 || needsDocument)))
            : result;
    }

    private static int YearsChanged(Dossier dossier)
    {
        int? inAge = dossier.ClaimedLifespan?.Age.Years - dossier.DocumentedLifespan?.Age.Years;
        return Math.Abs(inAge ?? (dossier.DocumentedDate.Middle.Year - dossier.Claim.ClaimedBirthDate.Middle.Year));
    }
}
