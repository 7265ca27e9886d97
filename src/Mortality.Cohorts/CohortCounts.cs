using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Domain.Lives;
using Mortality.Domain.Populations;
using Mortality.Validation.Quality;

namespace Mortality.Cohorts;

/// <summary>
/// The counts of a population as lives, at the ages that come from counts, with age groups shared among the cohorts.
/// </summary>
internal sealed class CohortCounts
{
    private readonly Dictionary<Sex, CountedLives> _bySex = [];
    private readonly int _firstAge;
    private readonly int _endAge;

    /// <param name="standAlone">
    /// There are no individual records. Counts at the individual ages are then survivors to the first of them.
    /// </param>
    public CohortCounts(Population population, CountTable table, bool standAlone)
    {
        _firstAge = population.MinAge;
        _endAge = population.IndividualFromAge;
        DeathCount[] counts = population.UsesCounts ? [.. table.Cells] : [];
        foreach (Sex sex in CohortStudy.Sexes)
        {
            _bySex[sex] = new CountedLives(
                sex,
                counts.Where(count => count.Sex == sex),
                _firstAge,
                _endAge,
                standAlone
            );
        }
    }

    public IReadOnlyList<ObservedLife> Lives(Sex sex) => _bySex[sex].Lives;

    /// <summary>
    /// By Lexis triangle. A count with no year of death is spread evenly over its triangles, an open one into its
    /// first.
    /// </summary>
    public IEnumerable<DeathTally> Triangles(Sex sex)
    {
        IEnumerable<(int Born, int Step, double Deaths)> dated =
            from cohort in _bySex[sex].Grid?.Deaths ?? new Dictionary<int, double[]>()
            from step in Enumerable.Range(0, cohort.Value.Length)
            where cohort.Value[step] > 0 && step >= 2 * _firstAge && (step < 2 * _endAge || _bySex[sex].CensorsAtEndAge)
            select (cohort.Key, step, cohort.Value[step]);
        IEnumerable<(int Born, int Step, double Deaths)> undated =
            from life in _bySex[sex].Undated
            let steps = life.Died ? 2 * (int)(life.End.Highest - life.End.Lowest) : 1
            from step in Enumerable.Range(2 * (int)life.End.Lowest, steps)
            where step >= 2 * _firstAge
            select (life.BirthYear, step, life.Count / steps);
        return dated
            .Concat(undated)
            .Select(cell => new DeathTally(
                sex,
                cell.Step / 2,
                cell.Born,
                LexisGrid.YearAt(cell.Born, cell.Step),
                cell.Deaths
            ));
    }
}
