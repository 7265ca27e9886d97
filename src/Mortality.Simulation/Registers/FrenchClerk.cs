using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Domain.Places;
using Mortality.Simulation.Families;
using Mortality.Simulation.Places;

namespace Mortality.Simulation.Registers;

/// <summary>
/// Births from the civil register, and deaths as INSEE publishes them: no id, no parents, and capitals without accents.
/// </summary>
internal sealed class FrenchClerk(SeededRandom random) : Clerk(random)
{
    private const int LabelWidth = 30;

    public override BirthRecord Birth(Household household, Child child) =>
        new()
        {
            Id = BirthIds.Next(),
            Surname = Misspeller.Copy(Misspeller.ByEar(household.Father.Surname, 0.015), NameSlips),
            GivenNames = Misspeller.Copy(
                string.Join(' ', child.GivenNames.Select(name => name.French)),
                NameSlips,
                blanks: 0.002
            ),
            Sex = Misspeller.Copy(child.Sex, blanks: 0.01),
            BirthDate = PartialDate.Of(child.Birth),
            BirthPlace = new Place(
                child.BirthPlace.District == 0
                    ? Misspeller.Copy(child.BirthPlace.Name, PlaceSlips)
                    : $"{child.BirthPlace.Name} {Ordinal(child.BirthPlace.District)}",
                Random.Chance(0.05) ? null : child.BirthPlace.Code
            ),
            FatherName = Parent(household.Father),
            MotherName = Parent(household.Mother),
            RegistrationDate = ActDate(child),
        };

    public override DeathRecord Death(Deceased deceased) =>
        SometimesSwapped(
            new DeathRecord
            {
                Surname = Capitals(
                    Misspeller.Copy(Misspeller.ByEar(deceased.Household.Father.Surname, 0.015), NameSlips)
                ),
                GivenNames = Random.Chance(0.002)
                    ? null
                    : Capitals(
                        Misspeller.Copy(Recalled(deceased.Child.GivenNames.Select(name => name.French)), NameSlips)
                    ),
                Sex = deceased.Life.Sex,
                BirthDate = deceased.Life.ClaimedBirth,
                BirthPlace = BirthPlace(deceased.Child.BirthPlace),
                DeathDate = PartialDate.Of(deceased.Life.Death),
                DeathPlace = new Place(Code: deceased.DeathPlace.Code),
                ActNumber = ActNumber(),
            }
        );

    // Act numbers have at most four digits, so the padded one always differs, and with it the record's derived id.
    public override DeathRecord Repeat(DeathRecord death) =>
        death with
        {
            ActNumber = death.ActNumber?.PadLeft(Random.Chance(0.5) ? 5 : 9, '0'),
        };

    private string? Parent(Adult parent) =>
        Misspeller.Copy($"{parent.GivenName.French} {parent.Surname}", NameSlips, blanks: 0.08);

    private Place BirthPlace(Commune commune)
    {
        if (commune.Abroad is { } country)
        {
            return new Place(Capitals(commune.Name), commune.Code, Random.Chance(0.1) ? null : Capitals(country));
        }

        if (Random.Chance(0.01))
        {
            // Only the département is known.
            return new Place(Code: commune.Code?[..2] + "990");
        }

        string name = Capitals(Misspeller.Copy(commune.Name, PlaceSlips));
        string label = (commune.District, Random.Below(10)) switch
        {
            (0, 0) => name.Replace("SAINTE-", "STE ", StringComparison.Ordinal)
                .Replace("SAINT-", "ST ", StringComparison.Ordinal),
            (0, _) or (_, 0) => name,
            (int district, < 5) => $"{name} {district}",
            (int district, _) => $"{name} {Capitals(Ordinal(district))}  ARRONDISSEMENT",
        };
        return new Place(label[..Math.Min(label.Length, LabelWidth)].TrimEnd(), commune.Code);
    }

    private static string Ordinal(int district) => district == 1 ? "1er" : $"{district}e";

    private static string Capitals(string text) =>
        !text.AsSpan().ContainsAny('-', '\'')
            ? Folding.Fold(text)
            : string.Join(
                '-',
                text.Split('-').Select(part => string.Join('\'', part.Split('\'').Select(word => Folding.Fold(word))))
            );
}
