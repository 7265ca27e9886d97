using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Places;
using Mortality.Simulation.Families;
using Mortality.Simulation.Lives;
using Mortality.Simulation.Names;
using Mortality.Simulation.Places;

namespace Mortality.Simulation.Registers;

/// <summary>
/// Births in French, Dutch or a priest's Latin, and deaths from the National Register in the language of the place of
/// death.
/// </summary>
internal sealed class BelgianClerk(SeededRandom random) : Clerk(random)
{
    private const string Belgium = "BE";

    private readonly BelgianNumbers _numbers = new();

    public override BirthRecord Birth(Household household, Child child)
    {
        bool baptism = Random.Chance(child.BirthPlace.IsFlemish ? 0.35 : 0.1);
        bool dutch = child.BirthPlace.IsFlemish && Random.Chance(0.55);
        PartialDate act = ActDate(child);
        return new BirthRecord
        {
            Id = BirthIds.Next(),
            Surname = Surname(household.Father),
            GivenNames = Misspeller.Copy(string.Join(' ', child.GivenNames.Select(Form)), NameSlips, blanks: 0.002),
            Sex = Misspeller.Copy(child.Sex, blanks: 0.01),
            BirthDate = PartialDate.Of(child.Birth),
            BirthPlace = new Place(
                Misspeller.Copy(Label(child.BirthPlace, dutch), PlaceSlips),
                Random.Chance(0.1) ? null : child.BirthPlace.Code
            ),
            FatherName = Parent(household.Father),
            MotherName = Parent(household.Mother),
            BaptismDate = baptism ? act : PartialDate.Unknown,
            RegistrationDate = baptism ? PartialDate.Unknown : act,
        };

        string Form(GivenName name) =>
            baptism ? name.Latin
            : dutch ? name.Dutch
            : name.French;
        string? Parent(Adult parent) =>
            Misspeller.Copy($"{Form(parent.GivenName)} {parent.Surname}", NameSlips, blanks: 0.08);
    }

    public override DeathRecord Death(Deceased deceased)
    {
        Household household = deceased.Household;
        Child child = deceased.Child;
        Life life = deceased.Life;
        Adult? spouse = deceased.Spouse;
        Commune place = deceased.DeathPlace;
        bool dutch = child.BirthPlace.IsFlemish && (place.IsFlemish || Random.Chance(0.7));

        // A slip of the keyboard comes after the number was issued; every other wrong date was believed, and is in the
        // number.
        PartialDate numbered = life.Error is DateError.Swap or DateError.Digit
            ? PartialDate.Of(life.Birth)
            : life.ClaimedBirth;
        return SometimesSwapped(
            new DeathRecord
            {
                Id = DeathIds.Next(),
                Surname = Surname(household.Father),
                GivenNames = Misspeller.Copy(Recalled(child.GivenNames.Select(Form)), NameSlips, blanks: 0.002),
                Sex = life.Sex,
                BirthDate = life.ClaimedBirth,
                BirthPlace = child.BirthPlace.Abroad is { } country
                    ? new Place(child.BirthPlace.Name, Country: country)
                    : new Place(
                        Misspeller.Copy(Label(child.BirthPlace, dutch), PlaceSlips, blanks: 0.02),
                        Random.Chance(0.03) ? null : child.BirthPlace.Code,
                        Belgium
                    ),
                SpouseName = spouse is null || Random.Chance(0.6) ? null : $"{Form(spouse.GivenName)} {spouse.Surname}",
                DeathDate = PartialDate.Of(life.Death),
                DeathPlace = new Place(place.Name, place.Code, Belgium),
                NationalNumber = Random.Chance(0.03) ? null : _numbers.Issue(numbered, life.Sex),
            }
        );

        string Form(GivenName name) => dutch ? name.Dutch : name.French;
    }

    private static string Label(Commune commune, bool dutch) =>
        dutch ? commune.Name : commune.FrenchName ?? commune.Name;

    // Van den Broeck is also Vandenbroeck.
    private string Surname(Adult father)
    {
        string surname = Random.Chance(0.12)
            ? Words.Capitalised(father.Surname.Replace(" ", "", StringComparison.Ordinal).ToLowerInvariant())
            : father.Surname;
        return Misspeller.Copy(Misspeller.ByEar(surname, 0.03), NameSlips);
    }
}
