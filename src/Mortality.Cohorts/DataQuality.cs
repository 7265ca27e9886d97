using Mortality.Domain.Dates;
using Mortality.Domain.Populations;
using Mortality.Validation.Quality;

namespace Mortality.Cohorts;

/// <summary>The quality indicators of one population, on the data as they came.</summary>
internal sealed class DataQuality
{
    private readonly CohortStudy _study;

    public DataQuality(CohortStudy study)
    {
        _study = study;
        Population population = study.Population;
        Claims = new Claims(study);
        Ages = new AgeProfile(population.MinAge, Claims.Deaths);
        BirthDays = new BirthDays(study.Cases.Select(placed => placed.Case.WrittenBirthDate));
        MissingTriangles = Gaps.InCohorts(Claims.Deaths, population.MinAge);
        IEnumerable<PartialDate> dates = study.Cases.Select(placed => placed.Case.DeathDate);
        MissingPeriods = [.. (study.Window?.Periods ?? []).SelectMany(period => Gaps.InDates(dates, period.From, period.To))];
        YearsWithoutCounts = study.Population.UsesCounts ? Gaps.InYears(study.Counts.Counts.Select(count => count.DeathYear).OfType<int>().ToHashSet()) : [];
    }

    public Claims Claims { get; }

    public AgeProfile Ages { get; }

    public BirthDays BirthDays { get; }

    public IReadOnlyList<MissingTriangles> MissingTriangles { get; }

    /// <summary>In the individual records.</summary>
    public IReadOnlyList<MissingPeriod> MissingPeriods { get; }

    public IReadOnlyList<int> YearsWithoutCounts { get; }

    /// <summary>The cohorts kept that were then between the first individual age and omega, and so only seem complete.</summary>
    public List<int> CohortsCrossing(MissingPeriod period) =>
    [
        .. _study.Cohorts
            .Where(cohort => cohort.Included && cohort.BirthYear + _study.Population.IndividualFromAge <= period.Last.Year
                && cohort.BirthYear + _study.Omegas[cohort.Sex] >= period.First.Year)
            .Select(cohort => cohort.BirthYear).Distinct(),
    ];
}
