using Mortality.Domain.Dates;

namespace Mortality.Validation;

/// <summary>
/// An act that gives only its own date shows that the child was born by then. Where the claim is earlier, either the
/// claim is wrong or the act was late.
/// </summary>
internal static class LateBaptism
{
    private const int DaysToActInTime = 7;

    /// <summary>Whether the act may be a late one, of a child whose birth date the claim has right.</summary>
    public static bool IsPossible(Dossier dossier)
    {
        // A date worked out from an age is rough, and then the act is the better guide.
        PartialDate claim = dossier.Claim.BirthDate;
        if (
            dossier.Birth is not { } birth
            || !Dossier.IsDatedByAct(birth)
            || !claim.IsWithinAYear
            || !claim.IsBefore(dossier.DocumentedDate)
        )
        {
            return false;
        }

        return dossier.Link.Best?.ClaimsElderSiblingsDate != true && !IsSlipFor(claim, birth.ActDate);
    }

    // With its year changed, or its day and month swapped, the claim falls in the week before the act. That is seldom
    // chance.
    private static bool IsSlipFor(PartialDate claim, PartialDate act)
    {
        if (!claim.IsExact || !act.IsExact)
        {
            return false;
        }

        (int year, int month, int day) = claim.Earliest;
        int actYear = act.Earliest.Year;
        PartialDate[] readings =
        [
            PartialDate.FromParts(actYear, month, day),
            PartialDate.FromParts(actYear - 1, month, day),
            PartialDate.FromParts(year, day, month),
        ];
        return readings.Any(date => date.IsExact && !act.IsBefore(date) && !date.IsBefore(act, DaysToActInTime));
    }
}
