using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Places;
using Mortality.Simulation.Families;
using Mortality.Simulation.Lives;
using Mortality.Simulation.Places;

namespace Mortality.Simulation.Registers;

/// <summary>
/// Catholic baptisms, deaths under the names people went by, and the federal censuses of 1901 and 1911.
/// </summary>
internal sealed class QuebecClerk(SeededRandom random) : Clerk(random)
{
    private const string Quebec = "QC";
    private const int CensusSoughtFromAge = 100;

    private static readonly DateOnly[] CensusDays = [new(1901, 3, 31), new(1911, 6, 1)];

    private readonly IdSequence _censusIds = new('C', (uint)random.Next());

    public override BirthRecord Birth(Household household, Child child)
    {
        string surname = Surname(household, child.Sex, inFull: 0.6);
        PartialDate baptism = ActDate(child);
        return new BirthRecord
        {
            Id = BirthIds.Next(),
            Surname = surname,
            GivenNames = Misspeller.Copy(
                string.Join(' ', child.GivenNames.Select(name => name.French)),
                NameSlips,
                blanks: 0.002
            ),
            Sex = Misspeller.Copy(child.Sex, blanks: 0.02),
            BirthDate =
                baptism.Earliest <= child.Birth.AddDays(3) && Random.Chance(0.06)
                    ? PartialDate.Unknown
                    : PartialDate.Of(child.Birth),
            BirthPlace = new Place(Label(child.BirthPlace, shortened: 0.15)),
            FatherName = Parent(household.Father, blanks: 0.02),
            MotherName = Parent(household.Mother, blanks: 0.02),
            BaptismDate = baptism,
        };
    }

    public override DeathRecord Death(Deceased deceased)
    {
        Household household = deceased.Household;
        Child child = deceased.Child;
        Life life = deceased.Life;
        Adult? spouse = deceased.Spouse;
        Commune place = deceased.DeathPlace;
        bool marriedName = spouse is not null && life.Sex == Sex.Female && Random.Chance(0.15);
        double unknownParents = Random.Chance(0.15) ? 1 : 0.05;
        return SometimesSwapped(
            new DeathRecord
            {
                Id = DeathIds.Next(),
                Surname = marriedName ? spouse?.Surname : Surname(household, life.Sex, inFull: 0.1),
                GivenNames = Misspeller.Copy(UsualNames(child), NameSlips, blanks: 0.002),
                Sex = life.Sex,
                BirthDate = life.ClaimedBirth,
                BirthPlace =
                    child.BirthPlace.Abroad is { } country ? new Place(child.BirthPlace.Name, Country: country)
                    : Random.Chance(0.15) ? new Place(Country: Quebec)
                    : new Place(Label(child.BirthPlace, shortened: 0.5), child.BirthPlace.Code, Quebec),
                FatherName = Parent(household.Father, unknownParents),
                MotherName = Parent(household.Mother, unknownParents),
                SpouseName = spouse is null ? null : Parent(spouse, blanks: 0.2),
                DeathDate = PartialDate.Of(life.Death),
                DeathPlace = new Place(Code: place.Code, Country: Quebec),
            }
        );
    }

    /// <summary>A census reflects the true birth, though whoever answered is often a year out.</summary>
    public override IEnumerable<EvidenceRecord> Evidence(Deceased deceased)
    {
        Household household = deceased.Household;
        Child child = deceased.Child;
        Life life = deceased.Life;
        if (life.BornAbroad || life.Claimed.Age.Years < CensusSoughtFromAge)
        {
            yield break;
        }

        // Only those young enough to be found in their parents' household.
        foreach (
            DateOnly day in CensusDays.Where(day =>
                child.Birth.Year + 1 < day.Year && day.Year - child.Birth.Year <= 21 && Random.Chance(0.6)
            )
        )
        {
            DateOnly stated = child.Birth.AddYears(Random.Chance(0.25) ? Random.Sign() : 0);
            DateOnly birth = stated > day ? child.Birth : stated;
            yield return new EvidenceRecord
            {
                Id = _censusIds.Next(),
                Kind = "census",
                Date = PartialDate.Of(day),
                Surname = Surname(household, life.Sex, inFull: 0),
                GivenNames = Misspeller.Copy(child.GivenNames[^1].French, 2 * NameSlips),
                Sex = life.Sex,
                Age = Age.Between(birth, day).Years,
                BirthDate = day.Year == 1901 ? PartialDate.Of(birth) : PartialDate.Of(birth.Year, birth.Month),
                Place = new Place(Label(household.Home, shortened: 0.5)),
                FatherName = Parent(household.Father, blanks: 0.05),
                MotherName = $"{household.Mother.GivenName.French} {household.Father.Surname}",
            };
        }
    }

    private string UsualNames(Child child) =>
        Random.Below(100) switch
        {
            < 65 => child.GivenNames[^1].French,
            < 75 when child.GivenNames.Count > 1 => $"{child.GivenNames[0].French}-{child.GivenNames[^1].French}",
            < 78 when child.GivenNames.Count > 2 => child.GivenNames[1].French,
            _ => string.Join(' ', child.GivenNames.Select(name => name.French)),
        };

    private string Surname(Household household, Sex sex, double inFull)
    {
        string surname = Misspeller.ByEar(household.Father.Surname, 0.06);
        if (household.DitName is { } alias)
        {
            surname =
                Random.Chance(inFull) ? $"{surname} {(sex == Sex.Female ? "dite" : "dit")} {alias}"
                : Random.Chance(0.4) ? alias
                : surname;
        }

        return Misspeller.Copy(Random.Chance(0.5) ? Shortened(surname) : surname, NameSlips);
    }

    private string? Parent(Adult parent, double blanks) =>
        Misspeller.Copy($"{parent.GivenName.French} {Misspeller.ByEar(parent.Surname, 0.06)}", NameSlips, blanks);

    private string Label(Commune commune, double shortened) =>
        Misspeller.Copy(Random.Chance(shortened) ? Shortened(commune.Name) : commune.Name, PlaceSlips);

    private static string Shortened(string name) =>
        name.Replace("Sainte-", "Ste-", StringComparison.Ordinal).Replace("Saint-", "St-", StringComparison.Ordinal);
}
