using Mortality.Estimation.LifeTables;
using Mortality.Estimation.Rectangularisation;

namespace Mortality.Estimation.Projections;

/// <summary>One period or cohort table along a variant, with its indicators.</summary>
internal sealed class VariantTable(Variant variant, int year, LifeTable table, CompletedCohort? cohort = null)
{
    private const int OldAge = 65;

    public Variant Variant => variant;

    /// <summary>The calendar year, or the year of birth.</summary>
    public int Year => year;

    public LifeTable Table => table;

    /// <summary>Null for a period table.</summary>
    public CompletedCohort? Cohort => cohort;

    public SurvivalIndicators Indicators => field ??= SurvivalIndicators.Of(table);

    public double? E65 => table.FirstAge <= OldAge ? table.LifeExpectancy(OldAge) : null;

    /// <summary>For each variant, the projected years and then the cohorts.</summary>
    public static IEnumerable<VariantTable> Along(Projection projection, IEnumerable<Variant> variants) =>
        variants.SelectMany(variant =>
            projection
                .ProjectedYears.Select(year => new VariantTable(variant, year, projection.Period(year, variant)))
                .Concat(
                    projection
                        .Cohorts(variant)
                        .Select(cohort => new VariantTable(variant, cohort.BirthYear, cohort.Table, cohort))
                )
        );
}
