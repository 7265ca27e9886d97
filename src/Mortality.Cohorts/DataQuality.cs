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
        MissingPeriods = study.Window is { } window ? Gaps.InDates(dates, window.From, window.To) : [];
        YearsWithoutRecords = [.. study.Window?.MissingYears ?? []];
        YearsWithoutCounts = study.Population.UsesCounts
            ? Gaps.InYears(study.Counts.Counts.Select(count => count.DeathYear).OfType<int>().ToHashSet())
            : [];
    }

    public Claims Claims { get; }

    public AgeProfile Ages { get; }

    public BirthDays BirthDays { get; }

    public IReadOnlyList<MissingTriangles> MissingTriangles { get; }

    /// <summary>In the individual records.</summary>
    public IReadOnlyList<MissingPeriod> MissingPeriods { get; }

    /// <summary>Those that the window leaves out, with the cohorts that cross them.</summary>
    public IReadOnlyList<int> YearsWithoutRecords { get; }

    public IReadOnlyList<int> YearsWithoutCounts { get; }

    /// <summary>The gaps in the individual records that the cohorts kept pass through.</summary>
    public IEnumerable<MissingPeriod> GapsInCohorts =>
        MissingPeriods.Where(period => CohortsCrossing(period).Count > 0);

    /// <summary>
    /// The cohorts kept that were then between the first individual age and omega, and so only seem complete.
    /// </summary>
    public List<int> CohortsCrossing(MissingPeriod period)
    {
        if (YearsWithoutRecords.Any(year => year >= period.First.Year && year <= period.Last.Year))
        {
            return [];
        }

        // A window may open years before the first cohort comes of age, whose deaths then begin by degrees within that
        // year.
        bool opensWindow = period.First <= _study.Window?.From.AddMonths(1);
        int lastYear = period.Last.Year - (opensWindow ? 1 : 0);
        return
        [
            .. _study
                .Cohorts.Where(cohort =>
                    cohort.Included
                    && cohort.Deaths > 0
                    && cohort.BirthYear + _study.Population.IndividualFromAge <= lastYear
                    && cohort.BirthYear + _study.Omegas[cohort.Sex] >= period.First.Year
                )
                .Select(cohort => cohort.BirthYear)
                .Distinct(),
        ];
    }
}
