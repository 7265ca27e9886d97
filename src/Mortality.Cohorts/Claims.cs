using Mortality.Domain;
using Mortality.Domain.Lives;
using Mortality.Domain.Places;
using Mortality.Validation;
using Mortality.Validation.Quality;

namespace Mortality.Cohorts;

/// <summary>
/// The cohorts kept as they stood before validation: every case at its claimed age and in its claimed cohort, and the
/// counts as given.
/// </summary>
internal sealed class Claims
{
    private readonly CohortStudy _study;
    private readonly CaseOutline[] _people;
    private readonly CohortCounts _counts;

    public Claims(CohortStudy study)
    {
        _study = study;
        _people = [.. study.Cases.Select(placed => placed.Case).Where(IsClaimedInCohorts)];

        // The study's own table has lost those who were corrected up into the individual ages.
        _counts = new CohortCounts(
            study.Population,
            new CountTable(study.Counts.Counts),
            standAlone: study.Window is null
        );
        Deaths =
        [
            .. CohortStudy
                .Sexes.SelectMany(_counts.Triangles)
                .Where(tally => study.IsIncluded(tally.BirthYear, tally.Sex)),
            .. _people
                .Select(person => (person.Sex, Life: person.ClaimedLifespan.GetValueOrDefault()))
                .CountBy(person =>
                    (person.Sex, Age: person.Life.Age.Years, Born: person.Life.Birth.Year, Died: person.Life.Death.Year)
                )
                .OrderBy(cell => cell.Key)
                .Select(cell => new DeathTally(cell.Key.Sex, cell.Key.Age, cell.Key.Born, cell.Key.Died, cell.Value)),
        ];
    }

    public IReadOnlyList<DeathTally> Deaths { get; }

    public List<ObservedLife> Lives(Sex sex) =>
        [
            .. _people
                .Where(person => person.Sex == sex)
                .Select(person => person.LifeFrom(person.ClaimedBirthDate))
                .OfType<ObservedLife>()
                .Select(life => CohortLives.AboveCounts(life, _study)),
            .. _counts.Lives(sex).Where(life => _study.IsIncluded(life.BirthYear, sex)),
        ];

    private bool IsClaimedInCohorts(CaseOutline person) =>
        person.ClaimedAge >= _study.Population.IndividualFromAge
        && person is { BornIn: not Whereabouts.Outside, DiedIn: not Whereabouts.Outside, ClaimedLifespan: { } life }
        && !(life.Death > _study.Window?.To)
        && _study.IsIncluded(life.Birth.Year, person.Sex);
}
