using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Linkage;
using Mortality.Linkage.Comparison;

namespace Mortality.Validation.Review;

/// <summary>
/// How a death and a birth compare as written. It serves for a birth that a reviewer found, and that the linker never
/// weighed.
/// </summary>
internal sealed class Resemblance(Placeholders placeholders)
{
    private const int FewestAgreeing = 3;

    /// <summary>All but the birth date.</summary>
    public List<Field> FieldsAgreed(DeathRecord death, BirthRecord birth)
    {
        DeathRecord a = placeholders.Blank(death);
        BirthRecord b = placeholders.Blank(birth);
        (Field Field, bool Agrees)[] fields =
        [
            (Field.Surname, AsWritten.NamesAgree(a.Surname, b.Surname)),
            (Field.GivenNames, AsWritten.NamesAgree(a.GivenNames, b.GivenNames)),
            (Field.Sex, a.Sex != Sex.Unknown && a.Sex == b.Sex),
            (Field.BirthPlace, AsWritten.PlacesAgree(a.BirthPlace, b.BirthPlace)),
            (Field.FatherGivenName, AsWritten.NamesAgree(a.FatherName, b.FatherName)),
            (Field.MotherGivenName, AsWritten.NamesAgree(a.MotherName, b.MotherName)),
        ];
        return [.. fields.Where(field => field.Agrees).Select(field => field.Field)];
    }

    /// <summary>Whether the birth hardly matches: a stranger's, or a brother's or a sister's.</summary>
    /// <param name="probability">The linker's, if it weighed this birth.</param>
    public bool IsWeak(DeathRecord death, BirthRecord birth, double? probability)
    {
        if (probability >= 0.5)
        {
            return false;
        }

        List<Field> agreed = FieldsAgreed(death, birth);
        agreed.Remove(Field.Sex);
        if (AsWritten.DatesAreClose(death.ClaimedBirthDate, Dossier.DateOf(birth)))
        {
            agreed.Add(Field.BirthDate);
        }

        bool picksTheChild = agreed.Contains(Field.GivenNames) || agreed.Contains(Field.BirthDate);
        return agreed.Count < FewestAgreeing || !picksTheChild || AsWritten.SexesDiffer(death.Sex, birth.Sex);
    }
}
