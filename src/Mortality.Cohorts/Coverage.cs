using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Lives;
using Mortality.Domain.Populations;

namespace Mortality.Cohorts;

/// <summary>Which years and ages the sources observe, and so whether a cohort is complete.</summary>
internal sealed class Coverage
{
    private readonly Population _population;
    private readonly DeathWindow? _window;
    private readonly HashSet<Sex> _sexesCounted;
    private readonly HashSet<int> _yearsCounted;

    // The highest age at which a missing year of counts could hide a death.
    private readonly int _topAge;

    // People are counted right up to the age at which individual records should take over, and nothing goes on from
    // there.
    private readonly bool _countsStopShort;

    /// <param name="window">Null when the study has counts only.</param>
    public Coverage(Population population, DeathWindow? window, IReadOnlyList<DeathCount> counts)
    {
        _population = population;
        _window = window;

        // A year that lists only women is a year in which no man died, provided that the counts list men at all.
        _sexesCounted = [.. counts.Select(count => count.Sex)];
        _yearsCounted = [.. counts.Select(count => count.DeathYear).OfType<int>(), .. YearsOfUndated(counts)];
        if (window is null)
        {
            _yearsCounted.UnionWith(YearsWithoutBreak(counts));
        }

        bool isOpen = counts.Any(count => count.IsOpenAge);
        int topAge = counts
            .Where(count => count.Deaths > 0)
            .Select(count => count.Age + count.AgeWidth - 1)
            .DefaultIfEmpty()
            .Max();
        _countsStopShort = window is null && topAge == population.IndividualFromAge - 1 && !isOpen;
        _topAge = window is null
            ? Math.Max(topAge, population.MinAge) + (isOpen ? CohortStudy.YearsOfOpenGroup : 0)
            : DatedLives.OldestAge;

        DateOnly firstCounted = new(_yearsCounted.DefaultIfEmpty(1).Min(), 1, 1);
        DateOnly lastCounted = new(_yearsCounted.DefaultIfEmpty(1).Max(), 12, 31);
        Periods = window?.Periods ?? [new DeathPeriod(firstCounted, lastCounted)];
    }

    /// <summary>Those of the source that holds the highest ages.</summary>
    public IReadOnlyList<DeathPeriod> Periods { get; }

    /// <summary>The first age of that source.</summary>
    public int TopSourceFromAge => _window is null ? _population.MinAge : _population.IndividualFromAge;

    /// <summary>
    /// The period by the end of which a cohort must have died out: the last to begin before it reaches that age.
    /// </summary>
    public DeathPeriod PeriodOf(int birthYear) => Periods.LastOrDefault(period => Holds(period, birthYear), Periods[0]);

    /// <summary>What is missing from the cohort; null if nothing is.</summary>
    public string? Gap(int birthYear, Sex sex)
    {
        int minAge = _population.MinAge;
        int individualAge = _population.IndividualFromAge;
        DeathPeriod period = PeriodOf(birthYear);
        if (_countsStopShort)
        {
            return $"no individual deaths were given for the ages from {individualAge}";
        }

        if (_window is not null && !Holds(period, birthYear))
        {
            return $"reached {individualAge} before the death records begin on {_window.From:yyyy-MM-dd}";
        }

        if (period != Periods[^1] && birthYear + individualAge > period.LastFullYear)
        {
            return $"reached {individualAge} in the years after {period.To:yyyy-MM-dd} that the death records lack";
        }

        // Years after the last are a matter of extinction, not of completeness.
        int lastYear = Math.Min(birthYear + Math.Min(individualAge, _topAge + 1), period.LastFullYear);
        for (int year = birthYear + minAge; _population.UsesCounts && year <= lastYear; year++)
        {
            if (!_sexesCounted.Contains(sex) || !_yearsCounted.Contains(year))
            {
                return individualAge > DatedLives.OldestAge
                    ? $"the counts lack a year in which it was aged {minAge} or over"
                    : $"the counts lack a year in which it was aged {minAge} to {individualAge - 1}";
            }
        }

        return null;
    }

    // Where counts run to the last survivor, their last years are sparse, and one without a row is one without a death.
    private static IEnumerable<int> YearsWithoutBreak(IReadOnlyList<DeathCount> counts)
    {
        var byYear = counts
            .Where(count => count.DeathYear is not null)
            .AggregateBy(
                count => PartialDate.Of(count.DeathYear.GetValueOrDefault()),
                0.0,
                (sum, count) => sum + count.Deaths
            );
        return (DeathWindow.Of(byYear, null, null)?.Periods ?? []).SelectMany(period =>
            Enumerable.Range(period.From.Year, period.To.Year - period.From.Year + 1)
        );
    }

    private bool Holds(DeathPeriod period, int birthYear) => birthYear + TopSourceFromAge >= period.FirstFullYear;

    private IEnumerable<int> YearsOfUndated(IReadOnlyList<DeathCount> counts)
    {
        DeathCount[] undated = [.. counts.Where(count => count is { DeathYear: null, Deaths: > 0 })];
        if (undated.Length == 0)
        {
            return [];
        }

        // With an open group each cohort is accounted for whole, and beside individual records so is each age.
        (int first, int? last) = CountedLives.YearsOfUndated(undated);
        int end =
            _population.DeathsTo is { } stated ? new DeathPeriod(stated, stated).LastFullYear
            : _window is not null ? _window.To.Year
            : last ?? undated.Max(count => count.BirthYear.GetValueOrDefault()) + DatedLives.OldestAge;
        return Enumerable.Range(first, Math.Max(0, end - first + 1));
    }
}
