using Mortality.Estimation.LifeTables;

namespace Mortality.Estimation.Projections;

/// <summary>The life table of a birth cohort, observed as far as it has lived and projected from there.</summary>
/// <param name="FirstProjectedAge">The first age whose rate draws on a projected year.</param>
public sealed record CompletedCohort(int BirthYear, LifeTable Table, int FirstProjectedAge)
{
    /// <summary>The share of the table's deaths that fall at projected ages.</summary>
    public double ProjectedDeaths =>
        Table.Rows.Where(row => row.Age >= FirstProjectedAge).Sum(row => row.Dx) / LifeTable.Radix;

    /// <summary>The share of its years of life that do.</summary>
    public double ProjectedYears =>
        Table.Rows.Where(row => row.Age >= FirstProjectedAge).Sum(row => row.PersonYears) / Table.Rows[0].Tx;
}
