using Mortality.Domain;
using Mortality.Domain.Dates;

namespace Mortality.Simulation.Lives;

/// <summary>
/// Draws lives from the true hazard, counts them, and hands on those whose claimed age puts them in the death register.
/// </summary>
internal sealed class LifeSource
{
    private const double WomenAt80 = 0.65;
    private const double BornAbroad = 0.025;

    private readonly Scenario _scenario;
    private readonly SeededRandom _random;
    private readonly int _fromAge;
    private readonly double _women;
    private readonly int _firstBirth;
    private readonly int _lastBirth;

    public LifeSource(Scenario scenario, SeededRandom random)
    {
        _scenario = scenario;
        _random = random;
        _fromAge = scenario.ListedFromAge - Misstatement.MaxYears;
        if (scenario.HasCounts)
        {
            _fromAge = Math.Min(_fromAge, Scenario.MinAge);
        }

        double women = WomenAt80 * _scenario.Women.To(_fromAge);
        _women = women / (women + ((1 - WomenAt80) * _scenario.Men.To(_fromAge)));
        _firstBirth = new DateOnly(scenario.Cohorts.First, 1, 1).DayNumber;
        _lastBirth = new DateOnly(scenario.Cohorts.Last, 12, 31).DayNumber;
        Tally = new LexisTally(scenario);
    }

    public LexisTally Tally { get; }

    public Life NextListed()
    {
        bool child = _random.Chance(_scenario.CenturyErrors);
        while (true)
        {
            Life life = child ? ChildTakenForCentenarian() : OldPerson();
            if (_scenario.DeathYears.Contains(life.Death.Year))
            {
                int claimedAge = life.Claimed.Age.Years;
                Tally.Add(life, claimedAge);
                if (claimedAge >= _scenario.ListedFromAge)
                {
                    return life;
                }
            }
        }
    }

    private Life OldPerson()
    {
        Sex sex = _random.Chance(_women) ? Sex.Female : Sex.Male;
        DateOnly birth = BirthDay();
        double age = (sex == Sex.Female ? _scenario.Women : _scenario.Men).DrawAge(_random, _fromAge);
        (PartialDate claimed, DateError error) = _scenario.Misstate(_random, birth, age);
        return new Life(sex, birth, DayAt(birth, age), claimed, error, _random.Chance(BornAbroad));
    }

    private Life ChildTakenForCentenarian()
    {
        DateOnly claimed = BirthDay();
        while (claimed is { Month: 2, Day: 29 })
        {
            claimed = BirthDay();
        }

        DateOnly birth = claimed.AddYears(100);
        Sex sex = _random.Chance(0.5) ? Sex.Female : Sex.Male;
        return new Life(
            sex,
            birth,
            DayAt(birth, 15 * _random.Fraction()),
            PartialDate.Of(claimed),
            DateError.Century,
            BornAbroad: false
        );
    }

    private DateOnly BirthDay() => DateOnly.FromDayNumber(_random.Between(_firstBirth, _lastBirth));

    private static DateOnly DayAt(DateOnly birth, double exactAge)
    {
        int years = (int)exactAge;
        int birthday = Age.Birthday(birth, years);
        return DateOnly.FromDayNumber(
            birthday + (int)((exactAge - years) * (Age.Birthday(birth, years + 1) - birthday))
        );
    }
}
