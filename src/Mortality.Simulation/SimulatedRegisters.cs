using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Simulation.Families;
using Mortality.Simulation.Lives;
using Mortality.Simulation.Places;
using Mortality.Simulation.Registers;

namespace Mortality.Simulation;

/// <summary>
/// One population's registers as a stream of families. It keeps nothing that it has handed out, and is read once.
/// </summary>
internal sealed class SimulatedRegisters
{
    private const double FamilyUnregistered = 0.02;
    private const double ChildUnregistered = 0.04;
    private const double ModernFamilyUnregistered = 0.4;
    private const double Repeated = 0.015;
    private const double LongLivedSiblings = 0.04;
    private const double Married = 0.85;
    private const double DiedAtBirthPlace = 0.3;
    private const int WaitingLives = 16;
    private const int MostChildren = 16;

    private readonly SimulationOptions _options;
    private readonly Scenario _scenario;
    private readonly SeededRandom _random;
    private readonly Gazetteer _gazetteer;
    private readonly LifeSource _lives;
    private readonly HouseholdBuilder _households;
    private readonly Clerk _clerk;
    private bool _started;
    private bool _finished;

    /// <param name="scenario">In place of the country's own.</param>
    public SimulatedRegisters(Country country, SimulationOptions options, Scenario? scenario = null)
    {
        if (options.Problem is { } problem)
        {
            throw new ArgumentException(problem, nameof(options));
        }

        _options = options;
        _scenario = scenario ?? Scenario.Of(country);
        _random = SeededRandom.For(options.Seed, (int)country);
        _gazetteer = Gazetteer.Of(country);

        // Lives have a stream of their own, so the same people die on the same days whatever the number of births.
        _lives = new LifeSource(_scenario, new SeededRandom(_random.Next()));
        _households = new HouseholdBuilder(country, _gazetteer, _random);
        _clerk = country switch
        {
            Country.France => new FrenchClerk(_random),
            Country.Belgium => new BelgianClerk(_random),
            _ => new QuebecClerk(_random),
        };
    }

    public IEnumerable<SimulatedFamily> Families()
    {
        if (_started)
        {
            throw new InvalidOperationException("The families can be read only once.");
        }

        _started = true;
        long deaths = 0;
        long births = 0;
        foreach (Life[] siblings in SiblingGroups())
        {
            deaths += siblings.Length;
            Household household = _households.Around(siblings, FamilySize());
            while (true)
            {
                SimulatedFamily family = Register(household);
                births += family.Births.Count;
                yield return family;
                if (births >= deaths * _options.BirthsPerDeath)
                {
                    break;
                }

                household = _households.Unlisted(
                    _random.Between(_scenario.Cohorts.First - 5, _scenario.Cohorts.Last + 5),
                    FamilySize()
                );
            }
        }

        _finished = true;
    }

    /// <summary>
    /// Deaths by Lexis triangle below the age from which individuals are used: for France only, and once every family
    /// has been read.
    /// </summary>
    public IEnumerable<DeathCount> Counts()
    {
        if (_finished)
        {
            return _lives.Tally.Counts();
        }

        throw new InvalidOperationException("The counts are known only after the last family.");
    }

    // Siblings are chosen among lives already drawn, far enough apart to leave room for a dead namesake of either.
    private IEnumerable<Life[]> SiblingGroups()
    {
        List<Life> waiting = [];
        int undrawn = _options.Deaths;
        while (undrawn > 0 || waiting.Count > 0)
        {
            for (; undrawn > 0 && waiting.Count < WaitingLives; undrawn--)
            {
                waiting.Add(_lives.NextListed());
            }

            Life life = waiting[0];
            waiting.RemoveAt(0);
            int sibling = _random.Chance(LongLivedSiblings)
                ? waiting.FindIndex(other =>
                    other.BornAbroad == life.BornAbroad
                    && Math.Abs(other.Birth.Year - life.Birth.Year) is >= 6 and <= 12
                )
                : -1;
            if (sibling < 0)
            {
                yield return [life];
            }
            else
            {
                yield return [life, waiting[sibling]];
                waiting.RemoveAt(sibling);
            }
        }
    }

    // One child plus a negative binomial. Its mean stays under the births asked for, and other families make up the
    // rest.
    private int FamilySize()
    {
        double siblings = Math.Max(0, Math.Min(_scenario.MeanChildren, 0.85 * _options.BirthsPerDeath) - 1);
        int size = 1;
        for (int stops = 0; stops < 2 && size < MostChildren; )
        {
            if (_random.Chance(siblings / (siblings + 2)))
            {
                size = size + 1;
            }
            else
            {
                stops = stops + 1;
            }
        }

        return size;
    }

    private SimulatedFamily Register(Household household)
    {
        List<BirthRecord> births = [];
        List<SimulatedDeath> deaths = [];
        List<EvidenceRecord> evidence = [];
        bool modern = household.Children.Any(child => child.Life is { Error: DateError.Century });
        bool registered =
            household.Home.Abroad is null
            && !_random.Chance(modern ? ModernFamilyUnregistered : FamilyUnregistered * _scenario.RegisterGaps);
        foreach (Child child in household.Children)
        {
            BirthRecord? birth =
                registered && !_random.Chance(ChildUnregistered * _scenario.RegisterGaps)
                    ? _clerk.Birth(household, child)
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
                Adult? spouse =
                    !modern && _random.Chance(Married)
                        ? _households.Adult(life.Sex == Sex.Female ? Sex.Male : Sex.Female, place)
                        : null;
                var deceased = new Deceased(household, child, life, spouse, place);
                var death = new SimulatedDeath(_clerk.Death(deceased), life, birth?.Id);
                deaths.Add(death);
                if (_random.Chance(Repeated))
                {
                    deaths.Add(death with { Record = _clerk.Repeat(death.Record), IsRepeat = true });
                }

                evidence.AddRange(_clerk.Evidence(deceased));
            }
        }

        return new SimulatedFamily(household, births, deaths, evidence);
    }
}
