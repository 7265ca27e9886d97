using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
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
        bool IsInside(DeathRecord claim) =>
            population.Territory?.Locate(claim.BirthPlace) != Whereabouts.Outside && population.Territory?.Locate(claim.DeathPlace) != Whereabouts.Outside;

        _people =
        [
            .. study.Cases.Select(placed => placed.Case.Dossier)
                .Where(dossier => dossier.ClaimedLifespan is { } life && life.Age.Years >= population.IndividualFromAge && !(life.Death > study.Window?.To)
                    && kept.Contains((life.Birth.Year, dossier.Sex)) && IsInside(dossier.Claim))
                .Select(dossier => (dossier.Sex, dossier.ClaimedLifespan.GetValueOrDefault())),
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
