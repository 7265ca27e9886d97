using Mortality.Domain;
using Mortality.Simulation.Lives;
using Mortality.Simulation.Names;
using Mortality.Simulation.Places;

namespace Mortality.Simulation.Families;

/// <summary>Builds a family around lives already drawn, so that family life cannot bend the hazard.</summary>
internal sealed class HouseholdBuilder(Country country, Gazetteer gazetteer, SeededRandom random)
{
    public const int ShortestIntervalDays = 330;

    private const double Twins = 0.012;
    private const double InfantDeaths = 0.14;
    private const double NameReused = 0.8;
    private const double BornAwayFromHome = 0.06;
    private const int ChildbearingDays = 23 * 365;

    private readonly GivenNames _givenNames = new(country);

    /// <summary>No sibling is added after this year.</summary>
    public int LastBirthYear { get; init; } = 2012;

    /// <summary>A family of about <paramref name="size"/> children that includes these lives.</summary>
    public Household Around(IReadOnlyList<Life> lives, int size)
    {
        Commune home = lives[0].BornAbroad ? gazetteer.DrawAbroad(random) : gazetteer.Draw(random);
        List<Child> children = [];
        foreach (Life life in lives)
        {
            Child child = Unlike(children, Born(life.Sex, life.Birth, home)) with { Life = life };
            children.Add(child);
            if (life.Error == DateError.ElderSibling)
            {
                children.Add(child with { Birth = life.ClaimedBirth.Earliest, DiedInInfancy = true, Life = null });
            }
        }

        return Complete(home, children, size);
    }

    /// <summary>A family of which nobody reaches the death register.</summary>
    public Household Unlisted(int birthYear, int size)
    {
        Commune home = gazetteer.Draw(random);
        return Complete(home, [Born(AnySex(), new DateOnly(birthYear, 1, 1).AddDays(random.Below(365)), home)], size);
    }

    public Adult Adult(Sex sex, Commune home)
    {
        Surnames surnames = country switch
        {
            Country.France => Surnames.French,
            Country.Belgium => home.IsFlemish != random.Chance(0.1) ? Surnames.Flemish : Surnames.Walloon,
            _ => Surnames.Quebec,
        };
        return new Adult(_givenNames.One(random, sex), surnames.Draw(random, home));
    }

    private Household Complete(Commune home, List<Child> children, int size)
    {
        // The attempts are limited because a large family can run out of childbearing years.
        for (int attempt = 0; children.Count < size && attempt < 8 * size; attempt++)
        {
            AddSibling(children, home);
        }

        List<Child> inOrder = [.. children.OrderBy(child => child.Birth)];
        for (int i = 0; i < inOrder.Count; i++)
        {
            if (random.Chance(Twins) && inOrder[i] is { DiedInInfancy: false } child)
            {
                Child twin = Unlike(inOrder, Born(AnySex(), child.Birth, home));
                inOrder.Insert(++i, twin with { BirthPlace = child.BirthPlace });
            }
        }

        string? ditName =
            country == Country.Quebec && random.Chance(0.1) ? random.PickRanked(Surnames.DitNames, 6) : null;
        return new Household(home, Adult(Sex.Male, home), Adult(Sex.Female, home), ditName, inOrder);
    }

    private void AddSibling(List<Child> children, Commune home)
    {
        Child neighbour = random.Pick(children);
        int interval = ShortestIntervalDays + random.Below(450) + random.Below(600);
        DateOnly birth = neighbour.Birth.AddDays(random.Sign() * interval);
        if (
            birth.Year > LastBirthYear
            || children.Exists(other =>
                Math.Abs(other.Birth.DayNumber - birth.DayNumber) is < ShortestIntervalDays or > ChildbearingDays
            )
        )
        {
            return;
        }

        Child child = Unlike(children, Born(AnySex(), birth, home)) with
        {
            DiedInInfancy = random.Chance(InfantDeaths),
        };
        bool passesOnName =
            child.DiedInInfancy && birth < neighbour.Birth && child.Sex == neighbour.Sex && random.Chance(NameReused);
        children.Add(passesOnName ? child with { GivenNames = neighbour.GivenNames } : child);
    }

    // Only a dead child's names are given twice.
    private Child Unlike(List<Child> siblings, Child child)
    {
        while (siblings.Exists(sibling => sibling.GivenNames.SequenceEqual(child.GivenNames)))
        {
            child = child with { GivenNames = _givenNames.Draw(random, child.Sex) };
        }

        return child;
    }

    private Child Born(Sex sex, DateOnly birth, Commune home) =>
        new(
            sex,
            birth,
            _givenNames.Draw(random, sex),
            home.Abroad is null && random.Chance(BornAwayFromHome) ? gazetteer.Draw(random) : home
        );

    private Sex AnySex() => random.Chance(0.512) ? Sex.Male : Sex.Female;
}
