using Mortality.Cohorts;
using Mortality.Domain;
using Mortality.Domain.Populations;
using Mortality.Reports.Quality;
using Mortality.Validation;
using static Mortality.Reports.Language.ReportLanguage;

namespace Mortality.Reports.Page;

/// <summary>
/// One population's place in the page. Components are public, so it reaches them as a private cascading parameter.
/// The languages share it, each on its own thread, so it keeps no translated text.
/// </summary>
/// <param name="Number">From 1. Ids are built on it, because a population's name may be any text.</param>
internal sealed record Chapter(PopulationResult Result, int Number)
{
    public Population Population => Result.Population;

    public CohortStudy Study => Result.Study;

    public QueueCounts Queue { get; } = QueueCounts.Of(Result.Study);

    /// <summary>The cases of the cohorts kept whose age awaits proof, whether or not they are in the queue.</summary>
    public int CountedInPart { get; } = Result.Study.OpenCaseCount;

    public DataQuality Quality { get; } = Result.Study.Quality;

    public IReadOnlyDictionary<Sex, ClaimedFit> Claimed { get; } =
        Result.Fits.ToDictionary(fits => fits.Sex, fits => ClaimedFit.Of(Result.Study, fits));

    public IReadOnlyList<SampleCheck> SampleChecks { get; } =
        SampleCheck.Of(Result.Population, Result.Study.Cases.Select(placed => placed.Case));

    public Dictionary<(int? ClaimedAge, Verdict Verdict), int> Verdicts { get; } =
        Result.Study.Cases.CountBy(placed => (placed.Case.ClaimedAge, placed.Case.Verdict)).ToDictionary();

    public bool HasCohorts => Study.Cohorts.Any(cohort => cohort.Included);

    /// <summary>Empty where no cohort of that sex is kept.</summary>
    public string YearsKept(Sex sex)
    {
        // A small register has deaths in scattered years. The table of cohorts lists them all.
        const int MostRunsListed = 3;
        int[] years =
        [
            .. Study.Cohorts.Where(cohort => cohort.Included && cohort.Sex == sex).Select(cohort => cohort.BirthYear),
        ];
        int runs = years.Count(year => !years.Contains(year - 1));
        return runs > MostRunsListed ? Say["{0}, with gaps", Numbers.Range(years[0], years[^1])] : Phrases.Years(years);
    }

    public string Id(string part) => $"p{Number}-{part}";

    public string PathOf(string file) => $"{Population.Name}/{file}";
}
