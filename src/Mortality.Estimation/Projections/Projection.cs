using System.Text.Json.Nodes;
using Mortality.Estimation.LifeTables;

namespace Mortality.Estimation.Projections;

/// <summary>Death rates carried into the future by each age's log-linear trend in q, under several variants.</summary>
public sealed class Projection
{
    internal const int LongestHorizon = 300;

    private readonly Dictionary<Variant, RateSurface> _surfaces = [];
    private readonly Dictionary<Variant, Lazy<RateSurface>> _closedSurfaces = [];
    private readonly Lazy<FitWarning[]> _warnings;

    private Projection(RateSurface observed, int lastYear, int toYear, ProjectionOptions options)
    {
        Options = options;
        ToYear = toYear;
        Sex = options.Tables.Sex ?? observed.Sex;
        Observed = new ObservedTables(observed, options.Tables);
        Basis = new TrendBase(Observed, lastYear, options);
        Rates = new VariantRates(Basis, options, Sex);
        foreach (
            Variant variant in Enum.GetValues<Variant>()
                .Where(variant => variant != Variant.Low || Basis.LowSlope is not null)
        )
        {
            Add(variant);
        }

        Variants = [.. _surfaces.Keys.Order()];
        _warnings = new(() => [.. ProjectionWarnings.For(this)]);
    }

    public ProjectionOptions Options { get; }

    /// <summary>The last year fitted. Every later one is projected.</summary>
    public int LastYear => Basis.LastYear;

    public int ToYear { get; }

    /// <summary>The years that gave the trends.</summary>
    public IReadOnlyList<int> TrendYears => Basis.Years;

    /// <summary>As fitted, before a rise is held level.</summary>
    public IReadOnlyList<AgeTrend> Trends => Basis.Trends;

    /// <summary>All four, unless the data lack the ages that one needs; a warning then says so.</summary>
    public IReadOnlyList<Variant> Variants { get; }

    public IReadOnlyList<FitWarning> Warnings => _warnings.Value;

    internal LifeTableSex Sex { get; }

    internal ObservedTables Observed { get; }

    internal TrendBase Basis { get; }

    internal VariantRates Rates { get; }

    internal IEnumerable<int> ProjectedYears => Enumerable.Range(LastYear + 1, ToYear - LastYear);

    /// <param name="observed">Period rates of one sex.</param>
    /// <param name="toYear">The last year to project, at most 300 years ahead.</param>
    /// <exception cref="LifeTableException">The rates or the years asked for allow no projection.</exception>
    public static Projection Fit(RateSurface observed, int toYear, ProjectionOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(observed);
        options ??= new ProjectionOptions();
        options.Check();
        if (observed.IsCohort || observed.Years.Count == 0)
        {
            throw new LifeTableException(
                observed.IsCohort
                    ? "A projection needs rates by calendar year, but these are by year of birth."
                    : "There are no rates to project."
            );
        }

        int lastYear = options.LastYear ?? observed.Years[^1];
        if (observed.Year(lastYear).Count == 0)
        {
            throw new LifeTableException(
                $"There are no rates for {lastYear}, the last year to fit. "
                    + $"They run from {observed.Years[0]} to {observed.Years[^1]}."
            );
        }

        if (toYear > lastYear && toYear <= lastYear + LongestHorizon)
        {
            return new Projection(observed, lastYear, toYear, options);
        }

        throw new LifeTableException(
            $"The last year fitted is {lastYear}, so the projection must end between {lastYear + 1} and "
                + $"{lastYear + LongestHorizon}, not in {toYear}."
        );
    }

    /// <summary>
    /// The observed cells up to <see cref="LastYear"/>, unchanged, then the projected ones, which have no deaths or
    /// exposure.
    /// </summary>
    public RateSurface Surface(Variant variant = Variant.Central) =>
        _surfaces.GetValueOrDefault(variant)
        ?? throw new LifeTableException(
            $"These rates give no {Domain.Wording.Of(variant)} variant: they lack the ages that it needs."
        );

    /// <summary>The period table of a projected year, or of an observed one.</summary>
    public LifeTable Period(int year, Variant variant = Variant.Central) =>
        LifeTable.Period(
            Surface(variant),
            year,
            year <= LastYear ? Options.Tables : new LifeTableOptions { A0 = Options.Tables.A0 }
        );

    /// <summary>
    /// The cohorts that need a projected year and reach the open age group before <see cref="ToYear"/>, as far as the
    /// observed years cover their youth.
    /// </summary>
    public IReadOnlyList<CompletedCohort> Cohorts(Variant variant = Variant.Central)
    {
        _ = Surface(variant);
        RateSurface closed = _closedSurfaces[variant].Value;
        List<CompletedCohort> cohorts = [];
        for (int born = LastYear - Basis.Last.OpenAge; born + Basis.Last.OpenAge < ToYear; born++)
        {
            if (IsCovered(closed, born, variant))
            {
                cohorts.Add(
                    new CompletedCohort(
                        born,
                        LifeTable.Cohort(
                            closed,
                            born,
                            new LifeTableOptions { Closure = Closure.None, A0 = Options.Tables.A0 }
                        ),
                        Math.Max(Basis.Last.FirstAge, LastYear - born)
                    )
                );
            }
        }

        return cohorts;
    }

    /// <summary>The trends and every table's indicators, as <c>mortality project --json</c> prints them.</summary>
    public JsonObject ToJson() => ProjectionJson.Of(this, VariantTable.Along(this, Variants), withRows: false);

    private bool IsCovered(RateSurface closed, int born, Variant variant) =>
        Basis
            .Last.Rows.Where(row => row.Age <= Rates.LastAge(variant))
            .All(row =>
                closed.Cell(born + row.Age, row.Age) is not null && closed.Cell(born + row.Age + 1, row.Age) is not null
            );

    // A variant whose tables run to a higher age needs as many more years to complete the same cohorts as the others.
    private IEnumerable<RateCell> LaterCells(Variant variant) =>
        Enumerable
            .Range(ToYear + 1, Math.Max(0, Rates.LastAge(variant) - Basis.Last.OpenAge))
            .SelectMany(year => Rates.Of(variant, year) ?? []);

    private void Add(Variant variant)
    {
        List<RateCell> projected = [];
        foreach (int year in ProjectedYears)
        {
            if (Rates.Of(variant, year) is not { } cells)
            {
                return;
            }

            projected.AddRange(cells);
        }

        RateSurface surface = new(Observed.Surface.Cells.Where(cell => cell.Year <= LastYear).Concat(projected))
        {
            Sex = Sex,
        };
        _surfaces[variant] = Observed.Surface.OtherSex is { } other ? surface.WithOtherSex(other) : surface;
        _closedSurfaces[variant] = new(() =>
            new RateSurface([.. ClosedCells(variant), .. projected, .. LaterCells(variant)]) { Sex = Sex }
        );
    }

    // A cohort crosses from observed to projected years, so both must be closed already: a closure of its own would
    // undo the variant's tail.
    private IEnumerable<RateCell> ClosedCells(Variant variant) =>
        from year in Observed.Surface.Years
        where year <= LastYear && year >= LastYear - Basis.Last.OpenAge
        from row in Observed.Of(year)?.Rows ?? []
        where row.Age >= Basis.Last.FirstAge && row.Age <= Math.Min(Basis.Last.OpenAge, Rates.LastAge(variant))
        select new RateCell(year, row.Age, row.Mx);
}
