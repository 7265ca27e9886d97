using System.Runtime.InteropServices;

namespace Mortality.Estimation.Hazards;

/// <summary>
/// Lifetimes from a first age, counted by covariates and by exact age. Ages come in whole days, so a large file has few distinct ones.
/// Everything is sorted, so that the order of the people cannot reach the last digit.
/// </summary>
/// <param name="Times">Every time of entry or exit, in years since the first age, rising.</param>
internal sealed record Sample(int FirstAge, double[] Times, Cell[] Cells)
{
    public int People => Cells.Sum(cell => cell.People);

    public int Deaths => Cells.Sum(cell => cell.Deaths);

    public double Exposure => Cells.Sum(cell => cell.Exposure);

    public bool CanBeFitted => Deaths >= 2 && Exposure > 0;

    public string[] Populations => [.. Cells.Select(cell => cell.Traits.Population).Distinct()];

    public static Sample Of(IEnumerable<Lifetime> lifetimes, int firstAge)
    {
        double Entry(Lifetime life) => Math.Max(0, life.EntryAge - firstAge);
        double Exit(Lifetime life) => life.ExitAge - firstAge;

        Lifetime[] lives = [.. lifetimes.Where(life => life.Died ? Exit(life) >= Entry(life) : Exit(life) > Entry(life))];
        double[] times = [.. lives.Select(Entry).Concat(lives.Select(Exit)).Distinct().Order()];
        Dictionary<double, int> index = times.Index().ToDictionary(time => time.Item, time => time.Index);
        IEnumerable<Movement> MovementsOf(IEnumerable<Lifetime> group) => group
            .Select(life => new Movement(index[Entry(life)], 1, 0, 0))
            .Concat(group.Select(life => new Movement(index[Exit(life)], 0, life.Died ? 1 : 0, life.Died ? 0 : 1)));

        IEnumerable<Cell> cells = lives
            .GroupBy(life => new Traits(life.BirthYear, life.IsMale, life.Population ?? ""))
            .OrderBy(group => group.Key.Population, StringComparer.Ordinal).ThenBy(group => group.Key.BirthYear).ThenBy(group => group.Key.IsMale)
            .Select(group => new Cell(group.Key, Merge(MovementsOf(group)), times));
        return new Sample(firstAge, times, [.. cells]);
    }

    public Sample Where(Func<Traits, bool> wanted) => this with { Cells = [.. Cells.Where(cell => wanted(cell.Traits))] };

    /// <summary>Of all cells together, in order of time.</summary>
    public Movement[] Movements() => Merge(Cells.SelectMany(cell => cell.Movements));

    /// <summary>The same people in one cell, which is all that a model without covariates needs.</summary>
    public Sample Pooled() => this with { Cells = [new Cell(new Traits(0, false, ""), Movements(), Times)] };

    private static Movement[] Merge(IEnumerable<Movement> movements)
    {
        Dictionary<int, Movement> byTime = [];
        foreach (Movement movement in movements)
        {
            ref Movement sum = ref CollectionsMarshal.GetValueRefOrAddDefault(byTime, movement.Time, out _);
            sum = sum.Plus(movement);
        }

        Movement[] merged = [.. byTime.Values];
        Array.Sort(byTime.Keys.ToArray(), merged);
        return merged;
    }
}
