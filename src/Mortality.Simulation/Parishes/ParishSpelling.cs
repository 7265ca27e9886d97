using Mortality.Domain;
using Mortality.Simulation.Places;
using Mortality.Simulation.Registers;

namespace Mortality.Simulation.Parishes;

/// <summary>How names of people and places are written in a parish's acts.</summary>
internal sealed class ParishSpelling(SeededRandom random)
{
    private const double SurnameChanges = 0.1;
    private const double GivenNameChanges = 0.04;
    private const double Slips = 0.02;
    private const double Patronymics = 0.5;
    private const double InFrench = 0.4;

    // Letters that stand for one another, in pairs.
    private const string Interchangeable = "bviyszBVIYSZ";

    private readonly Misspeller _misspeller = new(random);

    public string Surname(string surname) => Spelt(surname, SurnameChanges);

    public string GivenNames(PersonName name, Sex sex, Parish parish)
    {
        string givenNames = Spelt(name.GivenNames, GivenNameChanges);
        return parish.WritesPatronymics && random.Chance(Patronymics)
            ? $"{givenNames} {Patronymic(name.FathersGivenName, sex)}"
            : givenNames;
    }

    public string FullName(PersonName name, Sex sex, Parish parish) =>
        $"{GivenNames(name, sex, parish)} {Surname(name.Surname)}";

    public string Label(Commune place) =>
        place.FrenchName is { } french && random.Chance(InFrench) ? french : place.Name;

    // Jans for either sex, Jansz for a son and Jansdr for a daughter. Frans has only Fransz and Fransdr.
    private string Patronymic(string father, Sex sex)
    {
        string suffix = sex == Sex.Female ? "dr" : "z";
        if (father.EndsWith('s'))
        {
            return father + suffix;
        }

        return random.Chance(0.5) ? $"{father}s" : $"{father}s{suffix}";
    }

    private string Spelt(string name, double changes) =>
        _misspeller.Copy(random.Chance(changes) ? WithLetterChanged(name) : name, Slips);

    private string WithLetterChanged(string name)
    {
        int[] positions =
        [
            .. Enumerable
                .Range(0, name.Length)
                .Where(at => Interchangeable.Contains(name[at], StringComparison.Ordinal)),
        ];
        if (positions.Length == 0)
        {
            return name;
        }

        int position = random.Pick(positions);
        char[] letters = name.ToCharArray();
        letters[position] = Interchangeable[Interchangeable.IndexOf(name[position], StringComparison.Ordinal) ^ 1];
        return new string(letters);
    }
}
