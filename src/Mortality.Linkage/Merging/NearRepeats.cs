using Mortality.Domain.Documents;
using Mortality.Linkage.Comparison;

namespace Mortality.Linkage.Merging;

/// <summary>
/// Whether two deaths that were not merged may yet be one. Of name, birth date and death date, two must be the same and
/// the third close.
/// </summary>
internal static class NearRepeats
{
    /// <summary>Pass both with their placeholders blanked.</summary>
    public static bool MayBeOne(DeathRecord a, DeathRecord b)
    {
        if (!a.HasName || !b.HasName || AreKnownApart(a, b))
        {
            return false;
        }

        bool sameBirth = a.ClaimedBirthDate == b.ClaimedBirthDate;
        bool sameDeath = a.DeathDate == b.DeathDate;
        bool samePlaces =
            AsWritten.PlacesAgree(a.BirthPlace, b.BirthPlace) && AsWritten.PlacesAgree(a.DeathPlace, b.DeathPlace);
        if (AsWritten.NamesDiffer(a.GivenNames, b.GivenNames))
        {
            return false;
        }

        if (sameBirth && sameDeath && a.BirthDate.IsExact && a.DeathDate.IsExact)
        {
            // Another surname may be a married one.
            return AsWritten.NamesAgree(a.Surname, b.Surname)
                || (samePlaces && AsWritten.NamesAgree(a.GivenNames, b.GivenNames));
        }

        if (!AsWritten.NamesAgree(a.Surname, b.Surname))
        {
            return false;
        }

        bool sameDeathPlace = AsWritten.PlacesAgree(a.DeathPlace, b.DeathPlace);
        if (sameBirth)
        {
            bool sameAct = sameDeathPlace && DeathMerger.ActNumber(a) is { } act && act == DeathMerger.ActNumber(b);
            return sameAct || AsWritten.DatesAreClose(a.DeathDate, b.DeathDate);
        }

        if (!sameDeath)
        {
            return false;
        }

        // A common name and a year of death are too little, unless the births fit as well.
        if (!a.DeathDate.IsExact)
        {
            return a.ClaimedBirthDate.Overlaps(b.ClaimedBirthDate);
        }

        return sameDeathPlace || AsWritten.DatesAreClose(a.ClaimedBirthDate, b.ClaimedBirthDate);
    }

    private static bool AreKnownApart(DeathRecord a, DeathRecord b)
    {
        bool bornApart = AsWritten.PlacesDiffer(a.BirthPlace, b.BirthPlace);
        bool diedApart = AsWritten.PlacesDiffer(a.DeathPlace, b.DeathPlace);
        bool otherParents =
            AsWritten.NamesDiffer(a.FatherName, b.FatherName) && AsWritten.NamesDiffer(a.MotherName, b.MotherName);
        return (bornApart && diedApart) || otherParents || AsWritten.SexesDiffer(a.Sex, b.Sex);
    }
}
