using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Places;
using Mortality.Domain.Populations;
using Mortality.Validation.Quality;

namespace Mortality.Cohorts;

/// <summary>
/// The cohorts kept as they stood before validation: every case at its claimed age and in its claimed cohort, and the counts as given.
/// </summary>
internal sealed class Claims
{
    private readonly int _firstAge;
    private readonly (Sex Sex, Lifespan Life)[] _people;
    private readonly DeathTally[] _counts;

    public Claims(Population population, CohortStudy study)
    {
        _firstAge = population.MinAge;
        HashSet<(int, Sex)> kept = [.. study.Cohorts.Where(cohort => cohort.Included).Select(cohort => (cohort.BirthYear, cohort.Sex))];
        _people =
        [
            .. study.Cases.Select(placed => placed.Case)
                .Where(person => person.ClaimedAge >= population.IndividualFromAge && person is { BornIn: not Whereabouts.Outside, DiedIn: not Whereabouts.Outside })
                .Select(person => (person.Sex, Life: person.ClaimedLifespan.GetValueOrDefault()))
                .Where(person => !(person.Life.Death > study.Window?.To) && kept.Contains((person.Life.Birth.Year, person.Sex))),
        ];

        // The study's own table has lost those who were corrected up into the individual ages.
        _counts =
        [
            .. new CountTable([.. study.Counts.Counts.Where(count => study.ExclusionOf(count) is null)]).Cells
                .Select(count => new DeathTally(count.Cell.Sex, count.Cell.Age, count.Cell.BirthYear ?? 0, count.Cell.DeathYear, count.Deaths)),
        ];
        Deaths =
        [
            .. _counts,
            .. _people.CountBy(person => (person.Sex, Age: person.Life.Age.Years, Born: person.Life.Birth.Year, Died: person.Life.Death.Year))
                .OrderBy(cell => cell.Key)
                .Select(cell => new DeathTally(cell.Key.Sex, cell.Key.Age, cell.Key.Born, cell.Key.Died, cell.Value)),
        ];
    }

    public IReadOnlyList<DeathTally> Deaths { get; }

    public List<AgeRate> Rates(Sex sex) => Exposure.Rates(
        _firstAge,
        _people.Where(person => person.Sex == sex).Select(person => person.Life.Age),
        _counts.Where(count => count.Sex == sex).Select(count => new TriangleDeaths(count.Age, count.IsLower, count.Deaths)));
}
