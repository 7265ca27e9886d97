using System.Text.Json.Nodes;
using Mortality.Domain;
using Mortality.Domain.Populations;

namespace Mortality.Estimation.LifeTables;

/// <summary>A life table by single year of age, for a period or a cohort.</summary>
public sealed class LifeTable
{
    /// <summary>Those alive at the first age.</summary>
    public const double Radix = 100_000;

    internal LifeTable(IReadOnlyList<LifeTableRow> rows, Closing closing, IReadOnlyList<FitWarning> warnings)
    {
        Rows = rows;
        Closing = closing;
        Warnings = warnings;
    }

    /// <summary>At consecutive ages, each with survivors. The last is the open group.</summary>
    public IReadOnlyList<LifeTableRow> Rows { get; }

    /// <summary>Zero, unless the rates start later.</summary>
    public int FirstAge => Rows[0].Age;

    /// <summary>The age of the last row.</summary>
    public int OpenAge => Rows[^1].Age;

    /// <summary>What was done at the oldest ages.</summary>
    public Closing Closing { get; }

    public IReadOnlyList<FitWarning> Warnings { get; }

    /// <summary>
    /// Unless the options say otherwise, the oldest ages are smoothed as the HMD does. <see cref="Closure.None"/> keeps
    /// every rate.
    /// </summary>
    /// <param name="rates">Death rates at consecutive ages.</param>
    /// <exception cref="LifeTableException">A rate is negative or not finite, or the rates are too few.</exception>
    public static LifeTable FromRates(IReadOnlyList<double> rates, LifeTableOptions? options = null, int firstAge = 0)
    {
        ArgumentNullException.ThrowIfNull(rates);
        return FromCells([.. rates.Select((rate, i) => new RateCell(RateSurface.NoYear, firstAge + i, rate))], options);
    }

    /// <param name="rates">Deaths and person-years by age.</param>
    /// <exception cref="LifeTableException">
    /// An age is given twice, a figure is negative or not finite, or the rates are too few.
    /// </exception>
    public static LifeTable FromDeaths(IReadOnlyList<AgeRate> rates, LifeTableOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(rates);
        return FromCells(
            [
                .. rates.Select(rate => new RateCell(RateSurface.NoYear, rate.Age, null)
                {
                    Deaths = rate.Deaths,
                    Exposure = rate.Exposure,
                }),
            ],
            options
        );
    }

    /// <summary>The table of one calendar year.</summary>
    /// <exception cref="LifeTableException">The surface lacks the year, or too many of its rates.</exception>
    public static LifeTable Period(RateSurface surface, int year, LifeTableOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(surface);
        if (surface.IsCohort)
        {
            throw new LifeTableException("These rates are by year of birth, so they give cohort tables only.");
        }

        if (surface.Year(year) is { Count: > 0 } cells)
        {
            return Build(
                Schedule.Of(cells, options?.Sex ?? surface.Sex, A0(options), surface.OtherSex?.Year(year)),
                options
            );
        }

        throw new LifeTableException($"There are no rates for {year}. {Coverage(surface)}");
    }

    /// <summary>
    /// The table of those born in one year. From period rates, the rate at age x is the mean of those of the years c +
    /// x and c + x + 1.
    /// </summary>
    /// <exception cref="LifeTableException">The rates do not follow the cohort from their first age to 100.</exception>
    public static LifeTable Cohort(RateSurface surface, int birthYear, LifeTableOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(surface);
        return Build(CohortRates.Of(surface, birthYear, options?.Sex ?? surface.Sex, A0(options)), options);
    }

    /// <summary>The mean years left at a birthday. In the open group the rate is constant, and so is this.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The age is below <see cref="FirstAge"/>.</exception>
    public double LifeExpectancy(int age = 0)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(age, FirstAge);
        return Rows[Math.Min(age, OpenAge) - FirstAge].Ex;
    }

    /// <summary>
    /// The closure, the rows and the warnings. <c>mortality lifetable --json</c> adds the indicators.
    /// </summary>
    public JsonObject ToJson() =>
        new()
        {
            ["closure"] = Closing.ToJson(),
            ["rows"] = FitJson.List(Rows, LifeTableColumn.ToJson),
            ["warnings"] = FitJson.Of(Warnings),
        };

    private static LifeTable FromCells(IReadOnlyList<RateCell> cells, LifeTableOptions? options)
    {
        IReadOnlyList<RateCell> inOrder = new RateSurface(cells).Year(RateSurface.NoYear);
        return Build(Schedule.Of(inOrder, options?.Sex ?? LifeTableSex.Both, A0(options)), options);
    }

    private static A0Rule A0(LifeTableOptions? options) => options?.A0 ?? A0Rule.AndreevKingkade;

    private static Closure DefaultClosure(Schedule schedule) =>
        schedule switch
        {
            { Graduation: { } graduation } => new Closures.AbridgedClosure(graduation.Closing),
            { IsPublished: true } => Closures.PublishedClosure.Instance,
            _ => Closure.Hmd,
        };

    private static string Coverage(RateSurface surface) =>
        surface.Years is [] or [RateSurface.NoYear]
            ? "The rates give no years."
            : $"They cover {YearRange.Describe(surface.Years)}.";

    private static LifeTable Build(Schedule schedule, LifeTableOptions? options)
    {
        Closure closure = options?.Closure ?? DefaultClosure(schedule);
        ClosedRates closed = closure.Close(schedule);
        return new LifeTable(Decrement.Rows(schedule, closed, A0(options)), closed.Closing, schedule.Warnings);
    }
}
