using System.Collections.Concurrent;
using Mortality.Estimation.LifeTables.Abridged;

namespace Mortality.Estimation.LifeTables;

/// <summary>
/// The death rates of one population and sex, by single year and by age or age group. Years and ages may have gaps.
/// </summary>
public sealed class RateSurface
{
    /// <summary>The year of rates that pool their years, such as a release's rates.csv.</summary>
    internal const int NoYear = 0;

    private readonly Dictionary<int, RateCell[]> years;
    private readonly ConcurrentDictionary<(LifeTableSex Sex, A0Rule A0), RateSurface> bySingleAge = [];

    /// <param name="cells">In any order. A cell with deaths and exposure needs no rate.</param>
    /// <exception cref="LifeTableException">
    /// A year and age is given twice, or a figure is negative or not finite.
    /// </exception>
    public RateSurface(IEnumerable<RateCell> cells)
    {
        ArgumentNullException.ThrowIfNull(cells);
        years = cells.GroupBy(cell => cell.Year).ToDictionary(year => year.Key, InOrder);
        Years = [.. years.Keys.Order()];
        IsAbridged = years.Values.Any(AbridgedTable.IsAbridged);
        LacksSingleAgeRates = IsAbridged || Cells.Any(cell => cell is { Rate: null, Qx: not null });
    }

    private RateSurface(RateSurface source, RateSurface otherSex)
    {
        years = source.years;
        Years = source.Years;
        IsAbridged = source.IsAbridged;
        LacksSingleAgeRates = source.LacksSingleAgeRates;
        Sex = source.Sex;
        IsCohort = source.IsCohort;
        OtherSex = otherSex;
    }

    /// <summary>In rising order.</summary>
    public IReadOnlyList<int> Years { get; }

    public LifeTableSex Sex { get; init; }

    /// <summary>The years are years of birth.</summary>
    public bool IsCohort { get; init; }

    /// <summary>By year, then by age.</summary>
    public IEnumerable<RateCell> Cells => Years.SelectMany(year => years[year]);

    internal RateSurface? OtherSex { get; }

    /// <summary>Some year is given in age groups.</summary>
    internal bool IsAbridged { get; }

    /// <summary>Some year is given in age groups, or by its qx alone.</summary>
    internal bool LacksSingleAgeRates { get; }

    /// <summary>The cells of one year by rising age. Empty for a year that the surface lacks.</summary>
    public IReadOnlyList<RateCell> Year(int year) => years.GetValueOrDefault(year) ?? [];

    /// <summary>Null where the surface has no such cell.</summary>
    public RateCell? Cell(int year, int age)
    {
        if (!years.TryGetValue(year, out RateCell[]? cells))
        {
            return null;
        }

        int index = age - cells[0].Age;
        return index >= 0 && index < cells.Length && cells[index].Age == age
            ? cells[index]
            : Array.Find(cells, cell => cell.Age == age);
    }

    /// <summary>
    /// The same rates, knowing those of the other sex: the HMD smooths both from the age at which either runs short of
    /// deaths.
    /// </summary>
    public RateSurface WithOtherSex(RateSurface other)
    {
        ArgumentNullException.ThrowIfNull(other);
        if (other.IsCohort == IsCohort)
        {
            return new RateSurface(this, other);
        }

        throw new ArgumentException("Both sexes must be by period, or both by cohort.", nameof(other));
    }

    /// <summary>
    /// The same years with a rate at each single age. An abridged year that gives no table is left out.
    /// </summary>
    internal RateSurface BySingleAge(LifeTableSex sex, A0Rule a0) => bySingleAge.GetOrAdd((sex, a0), _ =>
        {
            List<RateCell> cells = [];
            LifeTableException? firstFault = null;
            foreach (int year in Years)
            {
                try
                {
                    cells.AddRange(Schedule.Of(years[year], sex, a0).Cells);
                }
                catch (LifeTableException fault)
                {
                    firstFault ??= fault;
                }
            }

            return cells.Count == 0 && firstFault is not null ? throw firstFault : new RateSurface(cells) { Sex = Sex };
        });

    private static RateCell[] InOrder(IEnumerable<RateCell> year)
    {
        RateCell[] cells = [.. year.Select(cell => cell.Completed())];
        Array.Sort(cells, (one, other) => one.Age - other.Age);
        for (int i = 1; i < cells.Length; i++)
        {
            if (cells[i].Age < cells[i - 1].EndAge)
            {
                throw new LifeTableException($"Age {cells[i].Age} is given twice in {cells[i].Year}.");
            }
        }

        return cells;
    }
}
