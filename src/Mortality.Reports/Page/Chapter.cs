using Mortality.Cohorts;
using Mortality.Domain.Populations;
using Mortality.Reports.Quality;

namespace Mortality.Reports.Page;

/// <summary>
/// One population's place in the page. Components are public, so it reaches them as a private cascading parameter.
/// </summary>
/// <param name="Number">From 1. Ids are built on it, because a population's name may be any text.</param>
internal sealed record Chapter(PopulationResult Result, int Number)
{
    public Population Population => Result.Population;

    public CohortStudy Study => Result.Study;

    public QueueCounts Queue { get; } = QueueCounts.Of(Result.Study);

    /// <summary>The cases of the cohorts kept whose age awaits proof, whether or not they are in the queue.</summary>
    public int CountedInPart { get; } = Result.Study.OpenCaseCount;

    public DataQuality Quality => Study.Quality;

    public IReadOnlyList<Indicator> Indicators => field ??= Indicator.Of(Quality);

    public string Id(string part) => $"p{Number}-{part}";

    public string PathOf(string file) => $"{Population.Name}/{file}";
}
