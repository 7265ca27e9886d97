namespace Mortality.Reports.Charts.LifeTables;

/// <summary>The life tables of one population and sex.</summary>
/// <param name="Label">
/// Whose they are, such as "Women" or "France, men". Period and cohort series of the same people share it.
/// </param>
/// <param name="Tables">By year, in order.</param>
/// <param name="Variant">
/// Such as "low mortality". Of the variants of a series, only the first is drawn in detail.
/// </param>
internal sealed record LifeTableSeries(
    string Label,
    bool IsCohort,
    IReadOnlyList<DatedTable> Tables,
    string? Variant = null
)
{
    public string Kind => IsCohort ? "cohort" : "period";
}
