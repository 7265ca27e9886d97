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
                !(dossier.IsValidatedAtSource && dossier.DatesAgree)
            ),
            { Status: LinkStatus.Unlinked } when !dossier.Claim.ValidatedAtSource => new RuleResult(Flag.NoBirthRecord),

            // One record lacks the surname and the other the given names, so only dates and places link them.
            { Best.Evidence: { Count: > 0 } evidence }
                when dossier.BirthOrigin == BirthOrigin.Linker && !evidence.Any(IsName) => new RuleResult(
                Flag.AmbiguousCandidates,
                NeedsReviewer: true
            ),
            _ => RuleResult.None,
        };

    private static bool IsName(FieldEvidence evidence) => evidence.Field is Field.Surname or Field.GivenNames;
}
