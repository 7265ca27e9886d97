using Mortality.Domain;

namespace Mortality.Estimation;

/// <summary>
/// How many samples a simulation draws, and from what seed. The result is the same on any number of threads.
/// </summary>
public sealed record SimulationPlan(int Count = 1000, int Seed = 1)
{
    /// <summary>At least 1.</summary>
    public int Count { get; } =
        Count > 0
            ? Count
            : throw new ArgumentOutOfRangeException(nameof(Count), "A simulation needs at least one sample.");

    /// <summary>The most threads to use.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>
    /// Each sample has a random stream of its own, which depends on the seed and the sample's number alone.
    /// </summary>
    internal T[] Run<T>(Func<Random, T> sample)
    {
        var results = new T[Count];
        Parallel.For(0, Count, new ParallelOptions { MaxDegreeOfParallelism = Threads }, i =>
            results[i] = sample(new Draws(SeededRandom.For(Seed, i)))
        );
        return results;
    }

    // MathNet's distributions draw from a System.Random, and a derived class gets every other draw from Sample.
    private sealed class Draws(SeededRandom source) : Random(0)
    {
        protected override double Sample() => source.Fraction();
    }
}
