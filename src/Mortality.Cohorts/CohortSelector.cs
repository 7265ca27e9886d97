using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Populations;

namespace Mortality.Cohorts;

/// <summary>Someone held as an individual, at the first age or above.</summary>
/// <param name="IsOpen">Their age awaits proof. They may still be a survivor, so they weigh on extinction.</param>
internal readonly record struct Individual(Lifespan Lifespan, bool IsOpen);

/// <summary>Decides which cohorts of one sex are complete and extinct.</summary>
internal sealed class CohortSelector
{
    // About as many people outlive an age this high as die at it, so this many deaths with no survivor means missing records.
    private const int DeathsThatImplySurvivors = 10;

    private readonly Population _population;
    private readonly Coverage _coverage;
    private readonly DeathWindow? _window;
    private readonly Sex _sex;
    private readonly ILookup<int, Individual> _individuals;
    private readonly ILookup<int, (Cell Cell, double Deaths)> _counts;

    /// <param name="counts">Those at the ages that come from counts.</param>
    public CohortSelector(
        Population population, Coverage coverage, DeathWindow? window, Sex sex, IReadOnlyList<Individual> individuals, IReadOnlyList<(Cell Cell, double Deaths)> counts)
    {
        (_population, _coverage, _window, _sex) = (population, coverage, window, sex);
        _individuals = individuals.ToLookup(person => person.Lifespan.Birth.Year);
        _counts = counts.Where(count => count.Deaths > 0).ToLookup(count => count.Cell.BirthYear ?? 0);

        IEnumerable<((int, int) Years, double Deaths)> topAges = window is null
            ? counts.Select(count => ((count.Cell.BirthYear ?? 0, count.Cell.DeathYear), count.Deaths))
            : individuals.Select(person => ((person.Lifespan.Birth.Year, person.Lifespan.Death.Year), 1.0));
        Omega = Domain.Omega.Find(
            topAges.AggregateBy(death => death.Years, 0.0, (sum, death) => sum + death.Deaths).ToDictionary(), coverage.LastYear, coverage.TopSourceFromAge);
    }

    public int Omega { get; }

    /// <summary>Every cohort with a death, and every cohort that was asked for.</summary>
    public IEnumerable<Cohort> Select()
    {
        IEnumerable<int> wanted = _population.Cohorts?.Each() ?? [];
        return wanted.Union(_individuals.Select(cohort => cohort.Key)).Union(_counts.Select(cohort => cohort.Key)).Order().Select(Judge);
    }

    private Cohort Judge(int year)
    {
        string? gap = _coverage.Gap(year, _sex) ?? MissingIndividuals(year);
        string? survivors = Survivors(year);
        (Exclusion? exclusion, string reason) = (gap, survivors) switch
        {
            _ when _population.Cohorts is { } wanted && !wanted.Contains(year) => (Exclusion.CohortNotWanted, $"not among the cohorts wanted ({wanted})"),
            ({ } why, _) => (Exclusion.CohortIncomplete, "incomplete: " + why),
            (_, { } why) => (Exclusion.CohortNotExtinct, "not extinct: " + why),
            _ => ((Exclusion?)null, ""),
        };
        double deaths = _individuals[year].Count(person => !person.IsOpen) + _counts[year].Sum(count => count.Deaths);
        return new Cohort(year, _sex, deaths, gap is null, survivors is null, exclusion, reason);
    }

    private string? MissingIndividuals(int year) =>
        !_individuals.Contains(year) && year + _population.IndividualFromAge < _coverage.LastYear
            && _counts[year].Where(count => count.Cell.Age == _population.IndividualFromAge - 1).Sum(count => count.Deaths) >= DeathsThatImplySurvivors
            ? $"the counts imply survivors at {_population.IndividualFromAge}, but the death records hold none"
            : null;

    private string? Survivors(int year)
    {
        if (year > Domain.Omega.LastExtinctCohort(Omega, _coverage.LastYear))
        {
            return $"younger than omega ({Omega}) at the end of {_coverage.LastYear}";
        }

        return _window is not null && _individuals[year].Any(person => !person.IsOpen && person.Lifespan.Death > _window.To)
            ? $"someone was still alive on {_window.To:yyyy-MM-dd}"
            : null;
    }
}
