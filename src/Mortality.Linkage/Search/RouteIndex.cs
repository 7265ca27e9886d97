using System.Numerics;
using Mortality.Domain.Packing;

namespace Mortality.Linkage.Search;

/// <summary>
/// The births indexed by the keys of one route. The top bits of a key pick a bucket, and its bottom bits a
/// <see cref="Block"/> in it.
/// </summary>
internal sealed class RouteIndex
{
    private readonly ReadOnlyMemory<ulong> _entries;
    private readonly ReadOnlyMemory<int> _starts;
    private readonly int _shift;

    /// <param name="sounds">Each birth's <see cref="Sounds"/>, one after another.</param>
    /// <param name="dates">Each birth's <see cref="Block.DateKey"/>.</param>
    public RouteIndex(Route route, ReadOnlySpan<uint> sounds, ReadOnlySpan<uint> dates)
    {
        // A counting sort on the top bits of the key leaves a handful of entries to order in each bucket.
        int bits = Math.Clamp(BitOperations.Log2((uint)dates.Length + 1) - 3, 1, 24);
        _shift = 32 - bits;
        int[] starts = new int[(1 << bits) + 2];
        Span<uint> keys = stackalloc uint[Routes.MaxKeys];
        for (int at = 0; at < sounds.Length; at += new Sounds(sounds[at..]).Packed.Length)
        {
            foreach (uint key in keys[..route.Keys(new Sounds(sounds[at..]), keys)])
            {
                starts[(key >> _shift) + 2]++;
            }
        }

        for (int i = 1; i < starts.Length; i++)
        {
            starts[i] += starts[i - 1];
        }

        ulong[] entries = new ulong[starts[^1]];
        for (int at = 0, birth = 0; at < sounds.Length; at += new Sounds(sounds[at..]).Packed.Length, birth++)
        {
            foreach (uint key in keys[..route.Keys(new Sounds(sounds[at..]), keys)])
            {
                entries[starts[(key >> _shift) + 1]++] = Block.Entry(key, dates[birth], birth);
            }
        }

        for (int i = 0; i < 1 << bits; i++)
        {
            entries.AsSpan(starts[i]..starts[i + 1]).Sort();
        }

        _starts = starts;
        _entries = entries;
    }

    public RouteIndex(MappedArrays saved)
    {
        _starts = saved.Next<int>();
        _entries = saved.Next<ulong>();
        _shift = 32 - BitOperations.Log2((uint)_starts.Length - 2);
    }

    /// <summary>
    /// Where the bucket of a key lies. Looking it up is one wait for memory, and <see cref="Touch"/> another.
    /// </summary>
    public Range BucketOf(uint key)
    {
        ReadOnlySpan<int> bounds = _starts.Span.Slice((int)(key >> _shift), 2);
        return bounds[0]..bounds[1];
    }

    /// <summary>Draws both ends of a bucket into the cache.</summary>
    public ulong Touch(Range bucket)
    {
        ReadOnlySpan<ulong> entries = _entries.Span;
        return entries.IsEmpty
            ? 0
            : entries[Math.Min(bucket.Start.Value, entries.Length - 1)] + entries[Math.Max(bucket.End.Value - 1, 0)];
    }

    public Block Find(uint key, Range bucket) => new Block(_entries.Span[bucket]).WithKey(key);

    public void Save(Stream stream)
    {
        stream.WriteArray(_starts.Span);
        stream.WriteArray(_entries.Span);
    }
}
