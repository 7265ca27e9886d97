using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Lives;
using Mortality.Domain.Populations;

namespace Mortality.Cohorts;

/// <summary>Someone held as an individual, at the first age or above.</summary>
/// <param name="IsOpen">Their age awaits proof. They may still be a survivor, so they weigh on extinction.</param>
internal readonly record struct Individual(Lifespan Lifespan, bool IsOpen);

/// <summary>Decides which cohorts of one sex are complete and extinct.</summary>
internal sealed class CohortSelector
{
    // About as many people outlive an age this high as die at it, so this many deaths with no survivor means missing
    // records.
    private const int DeathsThatImplySurvivors = 10;

    private readonly Population _population;
    private readonly Coverage _coverage;
    private readonly DeathWindow? _window;
    private readonly Sex _sex;
    private readonly ILookup<int, Individual> _individuals;
    private readonly ILookup<int, ObservedLife> _counted;
    private readonly Dictionary<DeathPeriod, Extinction> _extinctions = [];

    /// <param name="counted">The lives at the ages that come from counts.</param>
    public CohortSelector(
        Population population,
        Coverage coverage,
        DeathWindow? window,
        Sex sex,
        IReadOnlyList<Individual> individuals,
        IReadOnlyList<ObservedLife> counted
    )
    {
        _population = population;
        _coverage = coverage;
        _window = window;
        _sex = sex;
        _individuals = individuals.ToLookup(person => person.Lifespan.Birth.Year);
        _counted = counted.Where(life => !life.IsContinuation).ToLookup(life => life.BirthYear);

        Dictionary<(int Born, int Died), double> topAges = window is null
            ? Extinction.ByYears(counted)
            : individuals
                .CountBy(person => (person.Lifespan.Birth.Year, person.Lifespan.Death.Year))
                .ToDictionary(cell => cell.Key, cell => (double)cell.Value);
        foreach (DeathPeriod period in coverage.Periods)
        {
            _extinctions[period] = new Extinction(topAges, period, coverage.TopSourceFromAge);
        }
    }

    /// <summary>When the data end.</summary>
    public int Omega => _extinctions[_coverage.Periods[^1]].Omega;

    /// <summary>Every cohort with a death, and every cohort that was asked for.</summary>
    /// <param name="ofOpenCases">
    /// The birth years in which open cases count for now, which may be those of their documents.
    /// </param>
    public IEnumerable<Cohort> Select(IEnumerable<int> ofOpenCases)
    {
        IEnumerable<int> wanted = _population.Cohorts?.Each() ?? [];
        return wanted
            .Union(ofOpenCases)
            .Union(_individuals.Select(cohort => cohort.Key))
            .Union(_counted.Select(cohort => cohort.Key))
            .Order()
            .Select(Validate);
    }

    private Cohort Validate(int year)
    {
        string? gap = _coverage.Gap(year, _sex) ?? MissingIndividuals(year);
        string? survivors = Survivors(year);
        (Exclusion? exclusion, string reason) = (gap, survivors) switch
        {
            _ when _population.Cohorts is { } wanted && !wanted.Contains(year) => (
                Exclusion.CohortNotWanted,
                $"not among the cohorts wanted ({wanted})"
            ),
            ({ } why, _) => (Exclusion.CohortIncomplete, "incomplete: " + why),
            (_, { } why) => (Exclusion.CohortNotExtinct, "not extinct: " + why),
            _ => ((Exclusion?)null, ""),
        };
        double deaths = _individuals[year].Count(person => !person.IsOpen) + _counted[year].Sum(life => life.Count);
        return new Cohort(year, _sex, deaths, gap is null, survivors is null, exclusion, reason);
    }

    private string? MissingIndividuals(int year)
    {
        int age = _population.IndividualFromAge;
        if (_window is null || _individuals.Contains(year) || year + age >= _coverage.PeriodOf(year).LastFullYear)
        {
            return null;
        }

        // Of an age group, the last age holds only a small part.
        double atLastAge = _counted[year]
            .Where(life => life.End.Highest == age)
            .Sum(life => life.Count / Math.Pow(3, age - 1 - life.End.MinAge));
        return atLastAge >= DeathsThatImplySurvivors
            ? $"the counts imply survivors at {age}, but the death records hold none"
            : null;
    }

    private string? Survivors(int year)
    {
        DeathPeriod period = _coverage.PeriodOf(year);
        Extinction extinction = _extinctions[period];
        if (year > extinction.LastExtinctCohort)
        {
            return $"younger than omega ({extinction.Omega}) at the end of {period.LastFullYear}";
        }

        return
            _window is not null && _individuals[year].Any(person => !person.IsOpen && person.Lifespan.Death > period.To)
            ? $"someone was still alive on {period.To:yyyy-MM-dd}"
            : null;
    }
}
