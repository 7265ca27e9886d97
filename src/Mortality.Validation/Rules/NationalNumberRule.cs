namespace Mortality.Validation.Rules;

/// <summary>
/// A number repeats the date that was believed when it was issued, so it can cast doubt on a claim but never prove one.
/// </summary>
internal sealed class NationalNumberRule : IRule
{
    public RuleResult Check(Dossier dossier, bool needsDocument)
    {
        if (
            NationalNumber.Parse(dossier.Claim.NationalNumber) is not { } number
            || (number.IsWellFormed && number.Fits(dossier.Sex, dossier.Claim.ClaimedBirthDate))
        )
        {
            return RuleResult.None;
        }

        // A number that is not well formed was miscopied, and says nothing.
        bool hasProof = dossier.Birth is not null || dossier.Evidence.Count > 0 || dossier.Claim.ValidatedAtSource;
        return new RuleResult(
            Flag.NationalNumberMismatch,
            needsDocument && hasProof && number.IsWellFormed && !number.Fits(dossier.Sex, dossier.LikeliestDate)
        );
    }
}
