using Mortality.Cli.Analyses;
using Mortality.Domain;
using Mortality.Estimation;
using Mortality.Estimation.LifeTables;
using Mortality.Estimation.Rectangularisation;
using Mortality.Reports.Charts.LifeTables;

namespace Mortality.Cli.LifeTables;

/// <summary>Whose tables they are, and of which kind.</summary>
/// <param name="Population">Null for the files given without a name.</param>
internal sealed record TableSubject(string? Population, Sex Sex, bool IsCohort)
{
    public string Kind => IsCohort ? "cohort" : "period";

    public string Label =>
        Population is null ? char.ToUpperInvariant(People[0]) + People[1..] : $"{Population}, {People}";

    private string People => SexOption.People(Sex);
}

/// <param name="Year">The calendar year or the year of birth.</param>
internal sealed record MeasuredTable(TableSubject Subject, int Year, LifeTable Table, SurvivalIndicators Indicators)
{
    public IReadOnlyList<FitWarning> Warnings { get; } = [.. Table.Warnings, .. Indicators.Warnings];

    /// <summary>Null for rates that pool their years.</summary>
    public int? KnownYear => Year == RateSurface.NoYear ? null : Year;

    public double? LifeExpectancy(int age) =>
        age >= Table.FirstAge && age <= Table.OpenAge ? Table.LifeExpectancy(age) : null;
}

internal sealed record LeftOutTable(int Year, string Cause);

/// <summary>The tables of one subject, and why any that were asked for could not be made.</summary>
internal sealed record TableSeries(
    TableSubject Subject,
    IReadOnlyList<MeasuredTable> Tables,
    IReadOnlyList<LeftOutTable> LeftOut
)
{
    public static TableSeries Make(
        TableSubject subject,
        RateSurface surface,
        YearSelection selection,
        LifeTableOptions options
    )
    {
        int[] years = selection.Years(subject.IsCohort ? [.. CohortRates.BirthYears(surface)] : surface.Years);
        var tables = new MeasuredTable?[years.Length];
        var leftOut = new LeftOutTable?[years.Length];
        Parallel.For(0, years.Length, i =>
        {
            try
            {
                LifeTable table = subject.IsCohort
                    ? LifeTable.Cohort(surface, years[i], options)
                    : LifeTable.Period(surface, years[i], options);
                tables[i] = new MeasuredTable(subject, years[i], table, SurvivalIndicators.Of(table));
            }
            catch (LifeTableException error)
            {
                leftOut[i] = new LeftOutTable(years[i], error.Message);
            }
        });
        return new TableSeries(subject, [.. tables.OfType<MeasuredTable>()], [.. leftOut.OfType<LeftOutTable>()]);
    }

    public LifeTableSeries ToChartSeries() =>
        new(Subject.Label, Subject.IsCohort, [.. Tables.Select(table => new DatedTable(table.Year, table.Indicators))]);
}
