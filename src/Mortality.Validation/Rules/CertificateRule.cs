namespace Mortality.Validation.Rules;

/// <summary>A certificate that may be someone else's neither confirms an age nor corrects it.</summary>
internal sealed class CertificateRule : IRule
{
    public RuleResult Check(Dossier dossier, bool needsDocument) =>
        dossier.Certificate switch
        {
            { NotesOtherDeath: true } => new RuleResult(Flag.WeakMatch | Flag.OtherDeathNoted, NeedsReviewer: true),
            { IsDoubtful: true } => new RuleResult(Flag.WeakMatch, NeedsReviewer: true),
            _ => RuleResult.None,
        };
}
