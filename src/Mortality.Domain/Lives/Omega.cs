namespace Mortality.Domain.Lives;

/// <summary>The age from which a cohort counts as extinct, by the rule of the Human Mortality Database.</summary>
internal static class Omega
{
    private const int Cohorts = 5;
    private const double MostSurvivorsExpected = 0.5;

    /// <summary>
    /// S(x) averages the deaths since of the five cohorts that were aged x on 1 January of the five years before the
    /// end. Omega is the lowest age with S(x) at most one half. The search starts where S peaks, because data that
    /// begin at a high age make S small below it too.
    /// </summary>
    /// <param name="deaths">Of one sex, by year of birth and year of death.</param>
    /// <param name="lastYear">The last year whose deaths are all known.</param>
    public static int Find(IReadOnlyDictionary<(int Born, int Died), double> deaths, int lastYear, int firstAge)
    {
        double S(int age) =>
            Enumerable
                .Range(lastYear - Cohorts + 1, Cohorts)
                .Sum(start =>
                    Enumerable
                        .Range(start, lastYear - start + 1)
                        .Sum(year => deaths.GetValueOrDefault((start - age - 1, year)))
                ) / Cohorts;

        int omega = Enumerable.Range(firstAge, 50).MaxBy(S);
        while (S(omega) > MostSurvivorsExpected)
        {
            omega++;
        }

        return omega;
    }

    /// <summary>
    /// The youngest cohort that is aged omega or more on 1 January after <paramref name="lastYear"/>.
    /// </summary>
    public static int LastExtinctCohort(int omega, int lastYear) => lastYear - omega;
}
