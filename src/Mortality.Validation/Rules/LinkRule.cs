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

            // With no name to compare, only dates and places link them. With no given name, it may be a stillborn twin.
            { Best.Evidence: { Count: > 0 } evidence }
                when dossier.BirthOrigin == BirthOrigin.Linker && !evidence.Any(needsDocument ? IsGivenName : IsName) =>
                new RuleResult(Flag.AmbiguousCandidates, NeedsReviewer: true),
            _ => RuleResult.None,
        };

    private static bool IsGivenName(FieldEvidence evidence) => evidence.Field is Field.GivenNames;

    private static bool IsName(FieldEvidence evidence) => evidence.Field is Field.Surname or Field.GivenNames;
}
