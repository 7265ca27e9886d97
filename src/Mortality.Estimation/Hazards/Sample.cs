using System.Runtime.InteropServices;
using Mortality.Domain.Lives;
using Mortality.Estimation.Observed;

namespace Mortality.Estimation.Hazards;

/// <summary>
/// Lifetimes from a first age, counted by covariates and by exact age. Ages come in whole days, so a large file has few
/// distinct ones. Everything is sorted, so that the order of the people cannot reach the last digit.
/// </summary>
/// <param name="Times">Every time of entry or exit, in years since the first age, rising.</param>
internal sealed record Sample(int FirstAge, double[] Times, Cell[] Cells)
{
    public int People => Cells.Sum(cell => cell.People);

    public int Deaths => Cells.Sum(cell => cell.Deaths);

    public double Exposure => Cells.Sum(cell => cell.Exposure);

    public bool CanBeFitted => Deaths >= 2 && Exposure > 0;

    public string[] Populations => [.. Cells.Select(cell => cell.Traits.Population).Distinct()];

    /// <summary>
    /// Where some lives are coarse or truncated, those that the Kaplan-Meier curve shows. It cannot show truncated
    /// ones.
    /// </summary>
    public Sample? Placed { get; private init; }

    public static Sample Of(IEnumerable<Lifetime> lifetimes, int firstAge) => Of(lifetimes, firstAge, []);

    /// <param name="lives">Each with a whole count.</param>
    public static Sample OfLives(IReadOnlyList<ObservedLife> lives, int firstAge)
    {
        FollowedLife[] followed =
        [
            .. FollowedLife.From(lives, firstAge).SelectMany(life => Enumerable.Repeat(life, (int)life.Life.Count)),
        ];
        IEnumerable<Lifetime> exact = followed
            .Where(CoarsePart.HasKnownAges)
            .Select(life => CoarsePart.Between(life.Life, life.Listed.Lowest, life.End.Lowest));
        Dictionary<Traits, CoarsePart> coarse = followed
            .Where(life => !life.HasPlainEntry || !life.HasPlainExit)
            .GroupBy(life => new Traits(life.Life.BirthYear, life.Life.IsMale, life.Life.Population ?? ""))
            .ToDictionary(cell => cell.Key, cell => CoarsePart.Of([.. cell]));
        Sample sample = Of(exact, firstAge, coarse);
        return coarse.Count == 0
            ? sample
            : sample with
            {
                Placed = Of(
                    CoarsePart.Placed(followed.Where(life => double.IsPositiveInfinity(life.Listed.Highest))),
                    firstAge
                ),
            };
    }

    private static Sample Of(IEnumerable<Lifetime> lifetimes, int firstAge, Dictionary<Traits, CoarsePart> coarse)
    {
        double Entry(Lifetime life) => Math.Max(0, life.EntryAge - firstAge);
        double Exit(Lifetime life) => life.ExitAge - firstAge;

        Lifetime[] lives =
        [
            .. lifetimes.Where(life => life.Died ? Exit(life) >= Entry(life) : Exit(life) > Entry(life)),
        ];
        double[] times = [.. lives.Select(Entry).Concat(lives.Select(Exit)).Distinct().Order()];
        Dictionary<double, int> index = times.Index().ToDictionary(time => time.Item, time => time.Index);
        IEnumerable<Movement> MovementsOf(IEnumerable<Lifetime> group) =>
            group
                .Select(life => new Movement(index[Entry(life)], 1, 0, 0))
                .Concat(
                    group.Select(life => new Movement(
                        index[Exit(life)],
                        0,
                        life.Died ? 1 : 0,
                        life.Died ? 0 : 1,
                        Exit(life) == Entry(life) ? 1 : 0
                    ))
                );

        ILookup<Traits, Lifetime> byTraits = lives.ToLookup(life => new Traits(
            life.BirthYear,
            life.IsMale,
            life.Population ?? ""
        ));
        IEnumerable<Cell> cells = byTraits
            .Select(group => group.Key)
            .Union(coarse.Keys)
            .OrderBy(traits => traits.Population, StringComparer.Ordinal)
            .ThenBy(traits => traits.BirthYear)
            .ThenBy(traits => traits.IsMale)
            .Select(traits => new Cell(
                traits,
                Merge(MovementsOf(byTraits[traits])),
                times,
                coarse.GetValueOrDefault(traits, CoarsePart.None)
            ));
        return new Sample(firstAge, times, [.. cells]);
    }

    public Sample Where(Func<Traits, bool> wanted) =>
        this with
        {
            Cells = [.. Cells.Where(cell => wanted(cell.Traits))],
        };

    /// <summary>Of all cells together, in order of time.</summary>
    public Movement[] Movements() => Merge(Cells.SelectMany(cell => cell.Movements));

    /// <summary>The same people in one cell, which is all that a model without covariates needs.</summary>
    public Sample Pooled() =>
        this with
        {
            Cells =
            [
                new Cell(
                    new Traits(0, false, ""),
                    Movements(),
                    Times,
                    CoarsePart.Sum(Array.ConvertAll(Cells, cell => cell.Coarse))
                ),
            ],
        };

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
