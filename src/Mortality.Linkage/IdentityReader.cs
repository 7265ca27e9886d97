using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Linkage.Names;
using Mortality.Linkage.Places;

namespace Mortality.Linkage;

/// <summary>Makes identities that share one vocabulary. For one thread at a time.</summary>
internal sealed class IdentityReader
{
    private readonly ParentNames _parents;
    private readonly Placeholders _placeholders;

    public IdentityReader(LinkageOptions options)
    {
        Vocabulary = new Vocabulary(options.Equivalents);
        _parents = new ParentNames(Vocabulary);
        _placeholders = options.Placeholders;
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
            GivenNames = Vocabulary.GivenNamesOf(_placeholders.InName(death.Surname)),
            IsSwapped = true,
        };

        // A woman who dies under her husband's surname has not told us her own.
        Surname? husband =
            death.Sex == Sex.Male
                ? null
                : _parents.Split(_placeholders.InName(death.SpouseName), straight.Surname).Surname;
        bool marriedName =
            husband is not null && husband.Whole == straight.Surname?.Whole && straight.Father.Surname is not null;
        return new Claim(marriedName ? straight with { Surname = null } : straight, swapped);
    }

    /// <param name="otherBirthDates">What the death's other records claim, where they contradict this one.</param>
    public Claim Read(DeathRecord death, PartialDate[] otherBirthDates) =>
        Read(death) with
        {
            OtherBirthdays = Array.ConvertAll(otherBirthDates, Birthday.Of),
        };

    private Identity Read(PersonRecord record, PartialDate birthDate, PartialDate actDate)
    {
        Surname? surname = Vocabulary.SurnameOf(_placeholders.InName(record.Surname));
        return new Identity
        {
            Source = RecordRef.To(record),
            Surname = surname,
            GivenNames = Vocabulary.GivenNamesOf(_placeholders.InName(record.GivenNames)),
            Sex = record.Sex,
            Birthday = Birthday.Of(birthDate),
            ActDate = actDate,
            DeadByYear = record is BirthRecord { NotedDeathDate: { IsKnown: true } died }
                ? (short)died.Latest.Year
                : (short)0,
            Place = Gazetteer.Find(_placeholders.InPlace(record.BirthPlace)),
            Father = _parents.Split(_placeholders.InName(record.FatherName), surname),
            Mother = _parents.Split(_placeholders.InName(record.MotherName)),
        };
    }
}
