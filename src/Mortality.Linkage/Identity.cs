using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Linkage.Names;
using Mortality.Linkage.Places;

namespace Mortality.Linkage;

/// <summary>What a record says of who its person is, folded and small enough to hold a national register in memory.</summary>
internal sealed record Identity
{
    public required RecordRef Source { get; init; }

    public required Surname? Surname { get; init; }

    public required Word[] GivenNames { get; init; }

    public required Sex Sex { get; init; }

    public required Birthday Birthday { get; init; }

    /// <summary>The day of the act: the baptism or registration on a birth, the death on a death.</summary>
    public required PartialDate ActDate { get; init; }

    public required Locality? Place { get; init; }

    public required Parent Father { get; init; }

    public required Parent Mother { get; init; }

    /// <summary>The surname and given names were exchanged, to try the record as if its clerk had done so.</summary>
    public bool IsSwapped { get; init; }

    public bool HasName => Surname is not null || GivenNames.Length > 0;

    public NameList GivenNameList => Sex switch
    {
        Sex.Female => NameList.WomensNames,
        Sex.Male => NameList.MensNames,
        _ => NameList.GivenNames,
    };
}

/// <summary>Makes identities that share one vocabulary. For one thread at a time.</summary>
internal sealed class IdentityReader
{
    private readonly ParentNames _parents;
    private readonly Gazetteer _gazetteer;

    public IdentityReader(LinkageOptions options)
    {
        Vocabulary = new Vocabulary(options.Equivalents);
        _parents = new ParentNames(Vocabulary);
        _gazetteer = new Gazetteer(Vocabulary, options.CommuneChanges);
    }

    public Vocabulary Vocabulary { get; }

    public Identity Read(BirthRecord birth) => Read(birth, birth.BirthDate.IsKnown ? birth.BirthDate : birth.ActDate, birth.ActDate);

    public Identity Read(DeathRecord death)
    {
        Identity identity = Read(death, death.ClaimedBirthDate, death.DeathDate);

        // A woman who dies under her husband's surname has not told us her own.
        Surname? husband = death.Sex == Sex.Male ? null : _parents.Split(death.SpouseName, identity.Surname).Surname;
        return husband is not null && husband.Whole == identity.Surname?.Whole && identity.Father.Surname is not null
            ? identity with { Surname = null }
            : identity;
    }

    /// <summary>Null unless the record has both names.</summary>
    public Identity? Swapped(DeathRecord death, Identity straight) => death is { Surname: { } surname, GivenNames: { } givenNames }
        ? straight with { Surname = Vocabulary.SurnameOf(givenNames), GivenNames = Vocabulary.GivenNamesOf(surname), IsSwapped = true }
        : null;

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
            Place = _gazetteer.Find(record.BirthPlace),
            Father = _parents.Split(record.FatherName, surname),
            Mother = _parents.Split(record.MotherName),
        };
    }
}
