using Mortality.Domain;
using Mortality.Simulation.Names;
using Mortality.Simulation.Places;

namespace Mortality.Simulation.Parishes;

/// <summary>
/// The true history of the parishes. They have room for so many weddings a year, and most of those who find no spouse
/// leave, so the population stays level.
/// </summary>
internal sealed class Generations
{
    // The first couples are all in-migrants. By the first year of the registers every age is peopled.
    private const int YearsBeforeRegisters = 80;
    private const int YoungestSpouse = 20;
    private const int OldestBride = 42;
    private const int OldestGroom = 58;
    private const int OldestMother = 43;
    private const int PregnancyDays = 270;
    private const int MourningDays = 300;
    private const int SuitorsConsidered = 12;
    private const int OutsideVillages = 30;
    private const double InMigrantSpouse = 0.1;
    private const double SpouseFromNextParish = 0.1;
    private const double YearlyEmigration = 0.08;
    private const double Twins = 0.015;
    private const double Boys = 0.512;

    private readonly SeededRandom _random;
    private readonly NamingCustom _naming;
    private readonly List<Villager> _people = [];
    private readonly List<Marriage> _marriages = [];

    // Those who may yet marry, including children still to be born.
    private readonly List<Villager> _young = [];

    public Generations(SeededRandom random, double weddingsPerYear, CancellationToken cancellation)
    {
        _random = random;
        _naming = new NamingCustom(random);
        for (int year = Parish.Years.First - YearsBeforeRegisters; year <= Parish.Years.Last; year++)
        {
            cancellation.ThrowIfCancellationRequested();
            PassYear(year, weddings: (int)(weddingsPerYear + random.Fraction()));
        }
    }

    /// <summary>Includes those who are born or die outside the years of the registers.</summary>
    public IReadOnlyList<Villager> People => _people;

    public IReadOnlyList<Marriage> Marriages => _marriages;

    private static bool AreCloseKin(Villager one, Villager other) =>
        one.FatherName == other.FatherName
        || one.MotherName == other.MotherName
        || one.Children.Contains(other)
        || other.Children.Contains(one);

    private void PassYear(int year, int weddings)
    {
        DateOnly newYear = new(year, 1, 1);
        _young.RemoveAll(person =>
            person.HasEmigrated
            || person.Death.Year <= year
            || year - person.Birth.Year > (person.Sex == Sex.Female ? OldestBride : OldestGroom)
        );
        List<Villager> single = _young.FindAll(person =>
            year - person.Birth.Year >= YoungestSpouse
            && (person.Spouse is null || person.Spouse.Death.AddDays(MourningDays) < newYear)
        );
        List<Villager> women = single.FindAll(person => person.Sex == Sex.Female);
        List<Villager> men = single.FindAll(person => person.Sex == Sex.Male);
        for (int wedding = 0; wedding < weddings; wedding++)
        {
            Parish parish = _random.Pick(Parish.All);
            Villager wife = TakeSpouse(women, parish, partner: null) ?? InMigrant(Sex.Female, parish, year);
            Villager husband = TakeSpouse(men, parish, wife) ?? InMigrant(Sex.Male, parish, year);
            Marry(new Marriage(husband, wife, newYear.AddDays(_random.Below(365)), parish));
        }

        foreach (Villager person in single.Where(person => person.Spouse is null))
        {
            person.HasEmigrated = _random.Chance(YearlyEmigration);
        }
    }

    private Villager? TakeSpouse(List<Villager> single, Parish parish, Villager? partner)
    {
        if (single.Count == 0 || _random.Chance(InMigrantSpouse))
        {
            return null;
        }

        for (int suitor = 0; suitor < SuitorsConsidered; suitor++)
        {
            int index = _random.Below(single.Count);
            Villager person = single[index];
            bool isNear = person.Home == parish || _random.Chance(SpouseFromNextParish);
            if (isNear && (partner is null || !AreCloseKin(person, partner)))
            {
                single.RemoveAt(index);
                return person;
            }
        }

        return null;
    }

    private Villager InMigrant(Sex sex, Parish parish, int weddingYear)
    {
        int rank = Parish.All.Count + _random.Between(1, OutsideVillages);
        Commune origin = Parish.Village(NameParts.Dutch.PlaceName(SeededRandom.For(rank, 0)), rank);
        int age = YoungestSpouse + _random.Below(14);
        DateOnly birth = new DateOnly(weddingYear - age, 1, 1).AddDays(_random.Below(365));
        PersonName father = _naming.Stranger(Sex.Male, origin);
        Villager person = new()
        {
            Sex = sex,
            Name = _naming.ChildOf(father, sex),
            FatherName = father,
            MotherName = _naming.Stranger(Sex.Female, origin),
            Birth = birth,
            Death = ParishMortality.DrawDeath(_random, birth, fromAge: age + 1),
            BirthPlace = origin,
            Home = parish,
        };
        Add(person);
        return person;
    }

    // Each death is drawn at birth, so all the children of a marriage can be drawn at its wedding.
    private void Marry(Marriage marriage)
    {
        (Villager husband, Villager wife, DateOnly date, Parish parish) = marriage;
        _marriages.Add(marriage);
        husband.Spouse = wife;
        husband.Home = parish;
        wife.Spouse = husband;
        wife.Home = parish;

        DateOnly birth = date.AddDays(PregnancyDays + _random.Below(450));
        while (
            birth <= wife.Death && birth <= husband.Death.AddDays(PregnancyDays) && wife.AgeOn(birth) <= OldestMother
        )
        {
            Bear(marriage, birth);
            if (_random.Chance(Twins))
            {
                Bear(marriage, birth);
            }

            birth = birth.AddDays(_random.Between(400, 1300));
        }
    }

    private void Bear(Marriage parents, DateOnly birth)
    {
        Sex sex = _random.Chance(Boys) ? Sex.Male : Sex.Female;
        Villager child = new()
        {
            Sex = sex,
            Name = _naming.ChildOf(parents, sex, birth),
            FatherName = parents.Husband.Name,
            MotherName = parents.Wife.Name,
            Birth = birth,
            Death = ParishMortality.DrawDeath(_random, birth, fromAge: 0),
            BirthPlace = parents.Parish.Commune,
            Home = parents.Parish,
            Parents = parents,
        };
        parents.Husband.Children.Add(child);
        parents.Wife.Children.Add(child);
        Add(child);
    }

    private void Add(Villager person)
    {
        _people.Add(person);
        _young.Add(person);
    }
}
