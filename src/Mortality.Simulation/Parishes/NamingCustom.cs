using Mortality.Domain;
using Mortality.Simulation.Names;
using Mortality.Simulation.Places;

namespace Mortality.Simulation.Parishes;

/// <summary>How parents choose a child's given names.</summary>
internal sealed class NamingCustom(SeededRandom random)
{
    private const double AfterDeadSibling = 0.6;
    private const double AfterForebear = 0.55;
    private const double TwoGivenNames = 0.45;

    // Of 221 real elders with a later namesake, 10 reached 20. This chance gives about that share.
    private const double AfterLivingSibling = 0.018;

    private readonly GivenNames _givenNames = new(Country.Belgium);

    public string OneGivenName(Sex sex) => _givenNames.One(random, sex).Dutch;

    /// <summary>The name of someone whose family is not simulated.</summary>
    public PersonName Stranger(Sex sex, Commune origin) =>
        new(NewGivenNames(sex), Surnames.Flemish.Draw(random, origin), OneGivenName(Sex.Male));

    public PersonName ChildOf(PersonName father, Sex sex) => Child(father, NewGivenNames(sex));

    public PersonName ChildOf(Marriage parents, Sex sex, DateOnly birth) =>
        Child(parents.Husband.Name, Choose(parents, sex, birth));

    private static PersonName Child(PersonName father, string givenNames) =>
        new(givenNames, father.Surname, father.FirstGivenName);

    private static PersonName[] Forebears(Marriage parents, Sex sex) =>
        sex == Sex.Male
            ? [parents.Husband.FatherName, parents.Wife.FatherName, parents.Husband.Name]
            : [parents.Wife.MotherName, parents.Husband.MotherName, parents.Wife.Name];

    private string Choose(Marriage parents, Sex sex, DateOnly birth)
    {
        List<Villager> siblings = parents.Husband.Children.FindAll(child => child.Sex == sex);
        List<Villager> living = siblings.FindAll(sibling => sibling.Death >= birth);
        bool IsFree(string names) => !living.Exists(sibling => sibling.Name.GivenNames == names);

        if (
            siblings.FindLast(sibling => IsFree(sibling.Name.GivenNames)) is { } dead
            && random.Chance(AfterDeadSibling)
        )
        {
            return dead.Name.GivenNames;
        }

        List<Villager> elders = living.FindAll(sibling => sibling.Birth < birth);
        if (elders.Count > 0 && elders.Count == living.Count && random.Chance(AfterLivingSibling))
        {
            return random.Pick(elders).Name.GivenNames;
        }

        PersonName[] forebears = Array.FindAll(Forebears(parents, sex), forebear => IsFree(forebear.GivenNames));
        if (forebears.Length > 0 && random.Chance(AfterForebear))
        {
            return random.Pick(forebears).GivenNames;
        }

        string drawn = NewGivenNames(sex);
        while (!IsFree(drawn))
        {
            drawn = NewGivenNames(sex);
        }

        return drawn;
    }

    private string NewGivenNames(Sex sex)
    {
        string first = OneGivenName(sex);
        string second = OneGivenName(sex);
        return second != first && random.Chance(TwoGivenNames) ? $"{first} {second}" : first;
    }
}
