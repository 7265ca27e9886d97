using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Places;
using Mortality.Simulation.Registers;

namespace Mortality.Simulation.Parishes;

/// <summary>Writes baptisms, marriages and burials, with what each kind of act leaves out.</summary>
internal sealed class ParishClerk(SeededRandom random, AgeReporting ages)
{
    private const double BirthDateAtBaptism = 0.7;
    private const double ParentsAtMarriage = 0.7;
    private const double AgesAtMarriage = 0.35;
    private const double ParentsAtChildBurial = 0.95;
    private const double ParentsAtAdultBurial = 0.12;
    private const double SpouseAtBurial = 0.9;
    private const double BirthPlaceAtBurial = 0.08;
    private const double HusbandsSurname = 0.3;
    private const double WrongParentName = 0.02;

    private readonly ParishSpelling _spelling = new(random);
    private readonly NamingCustom _naming = new(random);
    private readonly IdSequence _baptismIds = new('B', (uint)random.Next());
    private readonly IdSequence _burialIds = new('D', (uint)random.Next());
    private readonly IdSequence _marriageIds = new('M', (uint)random.Next());

    public BirthRecord Baptism(Villager child, Parish parish)
    {
        DateOnly baptism = child.Birth.AddDays(random.Rank(4, 1));
        (string? father, string? mother) = Parents(child, parish, named: true);
        return new BirthRecord
        {
            Id = _baptismIds.Next(),
            Surname = _spelling.Surname(child.Name.Surname),
            GivenNames = _spelling.GivenNames(child.Name, child.Sex, parish),
            Sex = child.Sex,
            BirthDate = random.Chance(BirthDateAtBaptism) ? PartialDate.Of(child.Birth) : PartialDate.Unknown,
            BaptismDate = PartialDate.Of(baptism < child.Death ? baptism : child.Death),
            BirthPlace = new Place(_spelling.Label(parish.Commune)),
            FatherName = father,
            MotherName = mother,
        };
    }

    /// <summary>The groom's row and the bride's. They come from one act, so each spells the couple alike.</summary>
    public (EvidenceRecord Groom, EvidenceRecord Bride) Wedding(Marriage marriage)
    {
        bool namesParents = random.Chance(ParentsAtMarriage);
        bool givesAges = random.Chance(AgesAtMarriage);
        Place place = new(_spelling.Label(marriage.Parish.Commune));
        EvidenceRecord groom = RowOf(marriage.Husband);
        EvidenceRecord bride = RowOf(marriage.Wife);
        return (
            groom with
            {
                SpouseName = $"{bride.GivenNames} {bride.Surname}",
            },
            bride with
            {
                SpouseName = $"{groom.GivenNames} {groom.Surname}",
            }
        );

        EvidenceRecord RowOf(Villager spouse)
        {
            (string? father, string? mother) = Parents(spouse, marriage.Parish, namesParents);
            return new EvidenceRecord
            {
                Id = _marriageIds.Next(),
                Kind = "marriage",
                Date = PartialDate.Of(marriage.Date),
                Place = place,
                Surname = _spelling.Surname(spouse.Name.Surname),
                GivenNames = _spelling.GivenNames(spouse.Name, spouse.Sex, marriage.Parish),
                Sex = spouse.Sex,
                Age = givesAges ? ages.Stated(spouse.Birth, marriage.Date).Years : null,
                FatherName = father,
                MotherName = mother,
            };
        }
    }

    public DeathRecord Burial(Villager person)
    {
        Parish parish = person.Home;
        bool isChild = person.AgeAtDeath < ParishMortality.AdultAge;
        bool namesParents = random.Chance(isChild ? ParentsAtChildBurial : ParentsAtAdultBurial);
        (string? father, string? mother) = Parents(person, parish, namesParents);
        string surname =
            person is { Sex: Sex.Female, Spouse: { } husband } && random.Chance(HusbandsSurname)
                ? husband.Name.Surname
                : person.Name.Surname;
        return new DeathRecord
        {
            Id = _burialIds.Next(),
            Surname = _spelling.Surname(surname),
            GivenNames = _spelling.GivenNames(person.Name, person.Sex, parish),
            Sex = person.Sex,
            StatedAge = ages.Stated(person.Birth, person.Death),
            BirthPlace = random.Chance(BirthPlaceAtBurial) ? new Place(_spelling.Label(person.BirthPlace)) : default,
            FatherName = father,
            MotherName = mother,
            SpouseName =
                person.Spouse is { } spouse && random.Chance(SpouseAtBurial)
                    ? _spelling.FullName(spouse.Name, spouse.Sex, parish)
                    : null,
            DeathDate = PartialDate.Of(person.Death),
            BurialDate = PartialDate.Of(person.Death.AddDays(random.Between(1, 3))),
            DeathPlace = new Place(_spelling.Label(parish.Commune)),
        };
    }

    private (string? Father, string? Mother) Parents(Villager person, Parish parish, bool named)
    {
        if (!named)
        {
            return (null, null);
        }

        PersonName father = person.FatherName;
        PersonName mother = person.MotherName;
        if (random.Chance(WrongParentName))
        {
            switch (random.Below(3))
            {
                case 0:
                    father = father with { GivenNames = _naming.OneGivenName(Sex.Male) };
                    break;
                case 1:
                    mother = mother with { GivenNames = _naming.OneGivenName(Sex.Female) };
                    break;
                default:
                    mother = mother with { Surname = _naming.Stranger(Sex.Female, parish.Commune).Surname };
                    break;
            }
        }

        return (_spelling.FullName(father, Sex.Male, parish), _spelling.FullName(mother, Sex.Female, parish));
    }
}
