using System.Runtime.CompilerServices;
using Mortality.Domain.Lives;

namespace Mortality.Estimation.Tails;

/// <summary>So many lives, for which the same ages count.</summary>
internal readonly record struct WeightedWindow(AgeWindow Ages, double People);

/// <summary>
/// A sample as the nonparametric estimate takes it, in years past the threshold. A life with an uncertain birthday has
/// no place in it, since it bounds no set of ages.
/// </summary>
internal sealed class TurnbullData
{
    // Leaving out more than this would show a curve of another group of people.
    private const double MostLeftOut = 0.1;

    public TurnbullData(TailSample sample)
    {
        CoarseLife[] sharp = [.. sample.Coarse.Lives.Where(life => life.IsSharp)];
        AgeWindow Past(LexisRegion first, LexisRegion? later) =>
            AgeWindow.Of(first.Lowest, first.Highest, later?.Lowest ?? 0, later?.Highest ?? 0).Past(sample.Threshold);
        (AgeWindow End, AgeWindow Listed, double People)[] lives =
        [
            .. sharp
                .AggregateBy(
                    life => (End: Past(life.End, life.LaterEnd), Listed: Past(life.Listed, life.LaterListed)),
                    0.0,
                    (sum, life) => sum + life.Life.Count
                )
                .Select(same => (same.Key.End, same.Key.Listed, same.Value))
                .Order(),
        ];

        Ranges = [.. lives.Select(life => new WeightedWindow(life.End, life.People))];
        Windows =
        [
            .. sample.Windows.Select((ages, i) => new WeightedWindow(ages, sample.PeopleIn[i])),
            .. lives.Select(life => new WeightedWindow(life.Listed, life.People)),
        ];
        Ages = Support(sample.Lived, Ranges);
        DeathsAt = new double[Ages.Length];
        for (int i = 0; i < sample.Lived.Length; i++)
        {
            DeathsAt[Place(sample.Lived[i])] = sample.DeathsAt[i];
        }

        Links = [.. LinksOf(sample), .. lives.Select((life, i) => (Place(life.End.From), sample.Windows.Length + i))];
    }

    /// <summary>
    /// Those that can hold a mass, rising: each known age at death, and one in each range that has none.
    /// </summary>
    public double[] Ages { get; }

    public double[] DeathsAt { get; }

    /// <summary>Where the lives had to end to be listed.</summary>
    public WeightedWindow[] Windows { get; }

    /// <summary>Where those ended whose age is not known exactly.</summary>
    public WeightedWindow[] Ranges { get; }

    /// <summary>For each life, the places of its age and of its window.</summary>
    public (int Age, int Window)[] Links { get; }

    public static bool CanHold(TailSample sample) =>
        sample.Coarse.Lives.Where(life => !life.IsSharp).Sum(life => life.Life.Count)
        <= MostLeftOut * (sample.AllDeaths + sample.Coarse.Censored);

    /// <summary>That of the first age from this one on.</summary>
    public int Place(double x)
    {
        int found = Array.BinarySearch(Ages, x);
        return found < 0 ? ~found : found;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Age, int Window)[] LinksOf(TailSample sample)
    {
        Dictionary<long, int> places = Ages.Index()
            .ToDictionary(age => BitConverter.DoubleToInt64Bits(age.Item), age => age.Index);
        var links = new (int Age, int Window)[sample.Deaths.Length];
        for (int i = 0; i < links.Length; i++)
        {
            links[i] = (
                places[BitConverter.DoubleToInt64Bits(sample.Deaths[i].Age - sample.Threshold)],
                sample.Deaths[i].Window
            );
        }

        return links;
    }

    private static double[] Support(double[] known, WeightedWindow[] ranges)
    {
        List<double> ages = [.. known];
        foreach (AgeWindow range in ranges.Select(range => range.Ages).OrderBy(range => (range.To, -range.From)))
        {
            int place = ages.BinarySearch(range.From);
            if (place < 0 && (~place == ages.Count || ages[~place] >= range.To))
            {
                ages.Insert(~place, double.IsFinite(range.To) ? (range.From + range.To) / 2 : range.From + 0.5);
            }
        }

        return [.. ages];
    }
}
