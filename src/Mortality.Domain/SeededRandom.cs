namespace Mortality.Domain;

/// <summary>
/// SplitMix64 (Steele, Lea and Flood). <see cref="Random"/> may change between versions of .NET, and logarithms differ
/// in their last bit between machines, so every draw here uses integers and the four basic operations only.
/// </summary>
internal sealed class SeededRandom(ulong state)
{
    /// <summary>A stream of its own for each pair of keys.</summary>
    public static SeededRandom For(long key, long subkey) => new(Mix(Mix((ulong)key) + (ulong)subkey));

    public ulong Next() => Mix(state += 0x9E3779B97F4A7C15);

    /// <summary>From 0, included, to 1, excluded.</summary>
    public double Fraction() => (Next() >> 11) * (1.0 / (1L << 53));

    public int Below(int count) => (int)(((Next() >> 32) * (ulong)count) >> 32);

    /// <summary>Both ends included.</summary>
    public int Between(int low, int high) => low + Below(high - low + 1);

    public bool Chance(double probability) => Fraction() < probability;

    public int Sign() => Chance(0.5) ? 1 : -1;

    public T Pick<T>(IReadOnlyList<T> items) => items[Below(items.Count)];

    /// <summary>Favours the start of the list: see <see cref="Rank"/>.</summary>
    public T PickRanked<T>(IReadOnlyList<T> items, int flatness) => items[Rank(items.Count, flatness)];

    /// <summary>
    /// A rank r below <paramref name="count"/>, with a chance in proportion to 1 / (r + flatness): Zipf and
    /// Mandelbrot's law.
    /// </summary>
    public int Rank(int count, int flatness)
    {
        // Each doubling of r + flatness is proposed equally often, and thinned within itself.
        int doublings = System.Numerics.BitOperations.Log2((uint)((count + flatness - 1) / flatness)) + 1;
        while (true)
        {
            int low = flatness << Below(doublings);
            int shifted = low + Below(low);
            if (shifted < count + flatness && Below(shifted) < low)
            {
                return shifted - flatness;
            }
        }
    }

    private static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
