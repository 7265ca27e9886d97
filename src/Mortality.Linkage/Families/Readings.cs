using Mortality.Linkage.Comparison;
using Mortality.Linkage.Model;
using Mortality.Linkage.Names;

namespace Mortality.Linkage.Families;

/// <summary>
/// The ways to read a death record that names a spouse: with each union that may be the person's, and with none.
/// </summary>
internal static class Readings
{
    private const double LeastWeight = 0.01;
    private const int MostUnions = 3;

    // Spouses share a surname about this many times as often as two people taken at random.
    private const double SameSurname = 2;

    public static List<Identity> Of(Claim claim, List<(Union Union, double Odds)> unions, PairScorer scorer)
    {
        Identity death = claim.Straight;
        DeathFacts facts = death.Facts ?? DeathFacts.None;
        double total = 1 + unions.Sum(union => union.Odds);
        List<Identity> readings =
        [
            .. unions
                .Where(union => union.Odds >= LeastWeight * total)
                .OrderByDescending(union => union.Odds)
                .Take(MostUnions)
                .Select(union =>
                    With(death, facts with { Union = union.Union, Weight = union.Odds / total }, union.Union)
                ),
        ];

        double none = 1 / total;
        double own = 0;
        if (claim.MarriedName is { } surname && death.Father.Surname is null)
        {
            double byChance = SameSurname * scorer.Rarity.OfShared(surname.Whole, NameList.Surnames);
            own = byChance / (byChance + scorer.Rates[Factor.MarriedName, Level.Same]);

            // A union that does not give her surname leaves it open too.
            foreach (Identity reading in readings.FindAll(reading => reading.Surname is null))
            {
                readings.Add(
                    reading with
                    {
                        Surname = surname,
                        Facts = reading.Facts! with { Weight = reading.Facts.Weight * own, HasHusbandsSurname = true },
                    }
                );
            }

            readings.Add(
                death with
                {
                    Surname = surname,
                    Facts = facts with { Weight = none * own, HasHusbandsSurname = true },
                }
            );
        }

        readings.Add(death with { Facts = facts with { Weight = none * (1 - own) } });
        return readings;
    }

    private static Identity With(Identity death, DeathFacts facts, Union union)
    {
        bool takesSurname =
            union.Surname is { } hers
            && death.Father.Surname is null
            && (
                death.Surname is not { } written
                || WordComparer.Spelling(written.Whole, hers.Whole, givenNames: false) == Level.Different
            );
        bool takesFather = !death.Father.IsNamed && union.Wedding is { Father.IsNamed: true };
        bool takesMother = !death.Mother.IsNamed && union.Wedding is { Mother.IsNamed: true };
        if (takesFather && union.Wedding is { } wedding)
        {
            // A patronymic must not stay among the given names once the father is known.
            death = Patronymics.ReadAgainst(death, wedding) with { Father = wedding.Father };
        }

        return death with
        {
            Surname = takesSurname ? union.Surname : death.Surname,
            Mother = takesMother && union.Wedding is { } own ? own.Mother : death.Mother,
            Facts = facts with { HasSurnameFromUnion = takesSurname, HasParentsFromUnion = takesFather || takesMother },
        };
    }
}
