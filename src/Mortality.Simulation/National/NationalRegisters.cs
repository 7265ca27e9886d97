using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Simulation.Families;
using Mortality.Simulation.Lives;
using Mortality.Simulation.Places;
using Mortality.Simulation.Registers;

namespace Mortality.Simulation.National;

/// <summary>
/// France's deaths at every age, and its births, as a stream of families. It keeps nothing that it has handed out.
/// </summary>
internal sealed class NationalRegisters
{
    private const double FamilyUnregistered = 0.11;
    private const double ChildUnregistered = 0.045;
    private const double DiedAtBirthPlace = 0.2;
    private const double LateInNextMonth = 0.02;
    private const int MostUnlistedSiblings = 3;
    private const int UnlistedFamilySize = 4;

    private static readonly DateOnly FirstDay = new(Scenario.National.DeathYears.First, 1, 1);
    private static readonly DateOnly LastDay = new(Scenario.National.DeathYears.Last, 12, 31);

    private readonly SimulationOptions _options;
    private readonly SeededRandom _random;
    private readonly NationalLives _lives;
    private readonly HouseholdBuilder _households;
    private readonly FrenchClerk _clerk;
    private readonly Gazetteer _gazetteer = Gazetteer.Of(Country.France);
    private readonly LexisTally _tally = new(Scenario.National);

    public NationalRegisters(SimulationOptions options)
    {
        _options = options;
        _random = SeededRandom.For(options.Seed, -(int)Country.France);
        _lives = new NationalLives(new SeededRandom(_random.Next()));
        _households = new HouseholdBuilder(Country.France, _gazetteer, _random) { LastBirthYear = LastDay.Year };
        _clerk = new FrenchClerk(_random);
    }

    /// <summary>
    /// The families of those who die within the scenario's years, and as many others as the birth register needs.
    /// </summary>
    public IEnumerable<SimulatedFamily> Families()
    {
        double birthsOwed = 0;
        foreach (List<Life> siblings in Sibships.Of(CountedLives(), _random))
        {
            int unlisted = (int)Math.Clamp(birthsOwed, 0, MostUnlistedSiblings);
            birthsOwed += siblings.Count * _options.BirthsPerDeath;
            Household household = _households.Around(siblings, siblings.Count + unlisted);
            while (true)
            {
                SimulatedFamily family = Register(household);
                birthsOwed -= family.Births.Count;
                yield return family;
                if (birthsOwed < 4 * UnlistedFamilySize)
                {
                    break;
                }

                household = _households.Unlisted(_random.Between(FirstDay.Year - 90, LastDay.Year), UnlistedFamilySize);
            }
        }
    }

    /// <summary>The families of those in the file of the month after the scenario's last.</summary>
    public IEnumerable<SimulatedFamily> NextMonth() =>
        Sibships
            .Of(Enumerable.Range(0, _options.NextMonth).Select(_ => NextMonthLife()), _random)
            .Select(siblings => Register(_households.Around(siblings, siblings.Count)));

    /// <summary>The deaths of the <see cref="Families"/> read so far, by Lexis triangle.</summary>
    public IEnumerable<DeathCount> Counts() => _tally.Counts();

    private IEnumerable<Life> CountedLives()
    {
        for (int i = 0; i < _options.Deaths; i++)
        {
            Life life = _lives.DyingBetween(FirstDay, LastDay);
            _tally.Add(life, life.Claimed.Age.Years);
            yield return life;
        }
    }

    private Life NextMonthLife() =>
        _random.Chance(LateInNextMonth)
            ? _lives.DyingBetween(LastDay.AddYears(-1 - _random.Rank(20, 1)), LastDay)
            : _lives.DyingBetween(LastDay.AddDays(1), LastDay.AddMonths(1));

    private SimulatedFamily Register(Household household)
    {
        List<BirthRecord> births = [];
        List<SimulatedDeath> deaths = [];
        bool registered = household.Home.Abroad is null && !_random.Chance(FamilyUnregistered);
        foreach (Child child in household.Children)
        {
            BirthRecord? birth =
                registered && child.Birth <= LastDay && !_random.Chance(ChildUnregistered)
                    ? Birth(household, child)
                    : null;
            if (birth is not null)
            {
                births.Add(birth);
            }

            if (child.Life is { } life)
            {
                Commune place =
                    household.Home.Abroad is null && _random.Chance(DiedAtBirthPlace)
                        ? child.BirthPlace
                        : _gazetteer.Draw(_random);
                deaths.Add(
                    new SimulatedDeath(
                        _clerk.Death(new Deceased(household, child, life, Spouse: null, place)),
                        life,
                        birth?.Id
                    )
                );
            }
        }

        return new SimulatedFamily(household, births, deaths, Evidence: []);
    }

    // A late registration must not fall after the register ends.
    private BirthRecord Birth(Household household, Child child)
    {
        BirthRecord birth = _clerk.Birth(household, child);
        return birth.RegistrationDate.Latest <= LastDay
            ? birth
            : birth with
            {
                RegistrationDate = PartialDate.Of(LastDay),
            };
    }
}
