using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Linkage.Names;
using Mortality.Linkage.Places;

namespace Mortality.Linkage;

/// <summary>Makes identities that share one vocabulary. For one thread at a time.</summary>
internal sealed class IdentityReader
{
    private readonly ParentNames _parents;

    public IdentityReader(LinkageOptions options)
    {
        Vocabulary = new Vocabulary(options.Equivalents);
        _parents = new ParentNames(Vocabulary);
        Gazetteer = new Gazetteer(Vocabulary, options.CommuneChanges);
    }

    public Vocabulary Vocabulary { get; }

    public Gazetteer Gazetteer { get; }

    public Identity Read(BirthRecord birth) =>
        Read(birth, birth.BirthDate.IsKnown ? birth.BirthDate : birth.ActDate, birth.ActDate);

    public Claim Read(DeathRecord death)
    {
        Identity straight = Read(death, death.ClaimedBirthDate, death.DeathDate);
        Surname? givenAsSurname = straight.GivenNames is [var first, ..]
            ? new Surname(first, straight.GivenNames)
            : null;
        Identity swapped = straight with
        {
            Surname = givenAsSurname,
            GivenNames = Vocabulary.GivenNamesOf(death.Surname),
            IsSwapped = true,
        };

        // A woman who dies under her husband's surname has not told us her own.
        Surname? husband = death.Sex == Sex.Male ? null : _parents.Split(death.SpouseName, straight.Surname).Surname;
        bool marriedName =
            husband is not null && husband.Whole == straight.Surname?.Whole && straight.Father.Surname is not null;
        return new Claim(marriedName ? straight with { Surname = null } : straight, swapped);
    }

    private Identity Read(PersonRecord record, PartialDate birthDate, PartialDate actDate)
    {
        Surname? surname = Vocabulary.SurnameOf(record.Surname);
        return new Identity
        {
            Source = RecordRef.To(record),
            Surname = surname,
            GivenNames = Vocabulary.GivenNamesOf(record.GivenNames),
            Sex = record.Sex,
            Birthday = Birthday.Of(birthDate),
            ActDate = actDate,
            Place = Gazetteer.Find(record.BirthPlace),
            Father = _parents.Split(record.FatherName, surname),
            Mother = _parents.Split(record.MotherName),
        };
    }
}
