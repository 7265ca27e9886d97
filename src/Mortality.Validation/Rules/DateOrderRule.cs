using Mortality.Domain.Dates;
using Mortality.Domain.Documents;

namespace Mortality.Validation.Rules;

/// <summary>Birth, baptism, sightings, death, burial and today must be able to come in that order.</summary>
internal sealed class DateOrderRule : IRule
{
    // One source may give the day of the burial, or of the act, for that of the death.
    private const int DaysBetweenAccountsOfOneDeath = 31;

    public RuleResult Check(Dossier dossier, bool needsDocument)
    {
        Flag flags = Flag.None;
        if (
            dossier.IsInFuture
            || (dossier.Claim.BurialDate.IsKnown && dossier.Claim.BurialDate.Earliest > dossier.Today)
        )
        {
            flags |= Flag.FutureDate;
        }

        if (IsOutOfOrder(dossier))
        {
            flags |= Flag.DatesOutOfOrder;
        }

        if (NotesOtherDeath(dossier))
        {
            flags |= Flag.OtherDeathNoted;
        }

        return new RuleResult(flags, NeedsReviewer: flags != Flag.None);
    }

    /// <summary>The birth's own source gives the child another death.</summary>
    public static bool NotesOtherDeath(Dossier dossier) =>
        dossier.Birth is { } birth && AreTwoDeaths(birth.NotedDeathDate, dossier.Claim.DeathDate);

    public static bool AreTwoDeaths(PartialDate noted, PartialDate died) =>
        noted.IsBefore(died, DaysBetweenAccountsOfOneDeath) || died.IsBefore(noted, DaysBetweenAccountsOfOneDeath);

    /// <summary>It shows the person before the birth or after the death.</summary>
    public static bool IsOutsideLife(EvidenceRecord document, PartialDate born, PartialDate died)
    {
        // An obituary, or the copy of a certificate, is dated after the death.
        bool mayComeLater = document.IsPressNotice || document.IsBirthRecord;
        return document.Date.IsBefore(born) || (!mayComeLater && died.IsBefore(document.Date));
    }

    private static bool IsOutOfOrder(Dossier dossier)
    {
        PartialDate died = dossier.Claim.DeathDate;
        if (
            dossier.Birth is { } birth
            && (!Fits(birth.BirthDate, birth.BaptismDate, died) || birth.RegistrationDate.IsBefore(birth.BirthDate))
        )
        {
            return true;
        }

        return dossier.Death.Sources.Any(source =>
                source.BurialDate.IsBefore(source.DeathDate)
                || !Fits(source.BirthDate, source.BaptismDate, source.DeathDate)
            ) || dossier.Evidence.Any(seen => IsOutsideLife(seen.Record, dossier.LikeliestDate, died));
    }

    private static bool Fits(PartialDate born, PartialDate baptised, PartialDate died) =>
        !baptised.IsBefore(born) && !died.IsBefore(baptised);
}
