using Mortality.Linkage;

namespace Mortality.Validation.Rules;

/// <summary>What the linker could not decide.</summary>
internal sealed class LinkRule : IRule
{
    public RuleResult Check(Dossier dossier, bool needsDocument) =>
        dossier.Link switch
        {
            { IsContested: true } => new RuleResult(Flag.BirthClaimedTwice, NeedsReviewer: true),

            // Which birth it is does not matter when the source has proved the date and the likeliest birth agrees.
            { Status: LinkStatus.Review } => new RuleResult(
                Flag.AmbiguousCandidates,
                !(dossier.Claim.ValidatedAtSource && dossier.DatesAgree)
            ),
            { Status: LinkStatus.Unlinked } when !dossier.Claim.ValidatedAtSource => new RuleResult(Flag.NoBirthRecord),
            _ => RuleResult.None,
        };
}
