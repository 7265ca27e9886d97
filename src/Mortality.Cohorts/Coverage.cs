using Mortality.Domain;
using Mortality.Domain.Populations;

namespace Mortality.Cohorts;

/// <summary>Which years and ages the sources observe, and so whether a cohort is complete.</summary>
internal sealed class Coverage
{
    private readonly Population _population;
    private readonly DeathWindow? _window;

    // For each sex and year listed, the age from which it groups deaths; int.MaxValue if it never does.
    private readonly Dictionary<(Sex Sex, int Year), int> _openAges = [];

    /// <param name="window">Null when the study has counts only.</param>
    public Coverage(Population population, DeathWindow? window, IReadOnlyList<(Cell Cell, double Deaths)> cells)
    {
        (_population, _window) = (population, window);
        HashSet<Sex> sexes = [.. cells.Select(count => count.Cell.Sex)];
        foreach (IGrouping<int, (Cell Cell, double Deaths)> year in cells.GroupBy(count => count.Cell.DeathYear))
        {
            // A year that lists only women is a year in which no man died, provided that the counts list men at all.
            foreach (Sex sex in sexes)
            {
                _openAges[(sex, year.Key)] = year.Where(count => count.Cell.IsOpenAge && count.Cell.Sex == sex && count.Deaths > 0)
                    .Select(count => count.Cell.Age).DefaultIfEmpty(int.MaxValue).Min();
            }
        }

        LastYear = window?.LastFullYear ?? _openAges.Keys.Select(key => key.Year).DefaultIfEmpty().Max();
        TopSourceFromAge = window is null ? population.MinAge : population.IndividualFromAge;
        CountsStopShort = window is null && cells.Any(count => count.Deaths > 0 && count.Cell.Age >= population.IndividualFromAge - 1);
    }

    /// <summary>The last whole year of the source that holds the highest ages.</summary>
    public int LastYear { get; }

    /// <summary>The first age of that source.</summary>
    public int TopSourceFromAge { get; }

    // People are counted right up to the age at which individual records should take over, and there are none.
    private bool CountsStopShort { get; }

    /// <summary>What is missing from the cohort; null if nothing is.</summary>
    public string? Gap(int birthYear, Sex sex)
    {
        (int minAge, int individualAge) = (_population.MinAge, _population.IndividualFromAge);
        if (CountsStopShort)
        {
            return $"no individual deaths were given for the ages from {individualAge}";
        }

        if (_window is not null && birthYear + individualAge < _window.From.Year + (_window.From.DayOfYear == 1 ? 0 : 1))
        {
            return $"reached {individualAge} before the death records begin on {_window.From:yyyy-MM-dd}";
        }

        // Years after the last are a matter of extinction, not of completeness.
        for (int year = birthYear + minAge; _population.UsesCounts && year <= Math.Min(birthYear + individualAge, LastYear); year++)
        {
            if (!_openAges.TryGetValue((sex, year), out int openAge))
            {
                return $"the counts lack a year in which it was aged {minAge} to {individualAge - 1}";
            }

            if (openAge <= Math.Min(year - birthYear, individualAge - 1))
            {
                return $"the counts group the ages from {openAge}";
            }
        }

        return null;
    }
}
