using Mortality.Domain;
using Mortality.Estimation;

namespace Mortality.Cli.Fitting;

/// <summary>Deaths by year of birth and year of death, from which the omega rule tells which cohorts are extinct.</summary>
internal sealed class DeathsByCohort
{
    private readonly Dictionary<(int Born, int Died), double> _deaths = [];

    public bool IsEmpty => _deaths.Count == 0;

    public void Add(int born, int died, double deaths) => _deaths[(born, died)] = _deaths.GetValueOrDefault((born, died)) + deaths;

    /// <summary>None if the cohorts up to this one are extinct.</summary>
    public IEnumerable<FitWarning> Warnings(int lastCohort, int firstAge)
    {
        int lastYear = _deaths.Keys.Max(cell => cell.Died);
        int lastExtinct = Omega.LastExtinctCohort(Omega.Find(_deaths, lastYear, firstAge), lastYear);
        if (lastCohort > lastExtinct)
        {
            yield return new FitWarning(FitWarning.CohortNotExtinct,
                $"Cohorts born after {lastExtinct} may have had survivors when the data end in {lastYear}, which overstates mortality. "
                + "Leave them out with --cohorts, or use fit tail with --deaths-to.");
        }
    }
}
