using Mortality.Linkage;

namespace Mortality.Validation.Rules;

/// <summary>
/// Names the way in which the claim and the birth record differ. A change of age is for a reviewer where proof is
/// needed.
/// </summary>
internal sealed class DateAgreementRule : IRule
{
    public RuleResult Check(Dossier dossier, bool needsDocument)
    {
        if (dossier.Link.Best is not { } best || !dossier.DocumentedDate.IsKnown || dossier.DatesAgree)
        {
            return RuleResult.None;
        }

        // A proposed birth is not yet the person's, but the reviewer should see what it would mean.
        int? claimed = dossier.ClaimedLifespan?.Age.Years;
        int? documented = dossier.DocumentedLifespan?.Age.Years;
        int daysApart = Math.Abs(
            dossier.DocumentedDate.Middle.DayNumber - dossier.Claim.ClaimedBirthDate.Middle.DayNumber
        );
        Flag flags =
            CaseFlags.OfAges(claimed, documented)
            | (daysApart < 365 || claimed == documented ? Flag.DateSlip : Flag.None)
            | (Math.Abs(daysApart - 36_524) < 365 ? Flag.CenturyError : Flag.None)
            | (best.ClaimsElderSiblingsDate ? Flag.YoungerNamesake : Flag.None);
        bool bornAfterDeath = documented is null && dossier.Link.Status == LinkStatus.Linked;
        return new RuleResult(
            flags,
            (claimed is not null && bornAfterDeath)
                || (needsDocument && claimed != documented && dossier.BirthOrigin == BirthOrigin.Linker)
        );
    }
}
