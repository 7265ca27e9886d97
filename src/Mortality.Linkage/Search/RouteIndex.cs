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

    public RouteIndex(Route route, BirthKeys births, int bits)
    {
        // A counting sort on the top bits of the key leaves a handful of entries to order in each bucket.
        ReadOnlySpan<uint> sounds = births.Sounds;
        _shift = 32 - bits;
        int[] starts = new int[(1 << bits) + 2];
        Span<uint> keys = stackalloc uint[Routes.MaxKeys];
        List<uint> allKeys = new(births.Count + (births.Count / 4));
        byte[] keyCounts = new byte[births.Count];
        for (int at = 0, birth = 0; at < sounds.Length; birth++)
        {
            Sounds person = new(sounds[at..]);
            keyCounts[birth] = (byte)route.Keys(person, keys);
            foreach (uint key in keys[..keyCounts[birth]])
            {
                allKeys.Add(key);
                starts[(key >> _shift) + 2]++;
            }

            at += person.Packed.Length;
        }

        for (int i = 1; i < starts.Length; i++)
        {
            starts[i] += starts[i - 1];
        }

        ulong[] entries = GC.AllocateUninitializedArray<ulong>(allKeys.Count);
        ReadOnlySpan<ulong> keyless = births.Entries;
        for (int next = 0, birth = 0; birth < keyCounts.Length; birth++)
        {
            for (int end = next + keyCounts[birth]; next < end; next++)
            {
                entries[starts[(allKeys[next] >> _shift) + 1]++] = Block.Entry(allKeys[next], 0, 0) | keyless[birth];
            }
        }

        for (int i = 0; i < 1 << bits; i++)
        {
            entries.AsSpan(starts[i]..starts[i + 1]).Sort();
        }

        _starts = starts;
        _entries = entries;
    }

    /// <summary>Merges the entries that stay with those of an index of as many buckets.</summary>
    /// <param name="numbers">By a birth's old number, its new one; negative for one that has gone.</param>
    public RouteIndex(RouteIndex old, int[] numbers, RouteIndex added)
    {
        _shift = old._shift;
        ReadOnlySpan<int> oldStarts = old._starts.Span;
        ReadOnlySpan<int> addedStarts = added._starts.Span;
        ReadOnlySpan<ulong> oldEntries = old._entries.Span;
        int[] starts = new int[oldStarts.Length];
        ulong[] entries = GC.AllocateUninitializedArray<ulong>(oldEntries.Length + added._entries.Length);
        int end = 0;
        for (int bucket = 0; bucket < 1 << Bits; bucket++)
        {
            foreach (ulong entry in oldEntries[oldStarts[bucket]..oldStarts[bucket + 1]])
            {
                if (numbers[Block.BirthOf(entry)] is >= 0 and int number)
                {
                    entries[end++] = Block.WithBirth(entry, number);
                }
            }

            if (addedStarts[bucket + 1] > addedStarts[bucket])
            {
                added._entries.Span[addedStarts[bucket]..addedStarts[bucket + 1]].CopyTo(entries.AsSpan(end));
                end += addedStarts[bucket + 1] - addedStarts[bucket];
                entries.AsSpan(starts[bucket]..end).Sort();
            }

            starts[bucket + 1] = end;
        }

        _starts = starts;
        _entries = entries.AsMemory(0, end);
    }

    public RouteIndex(MappedArrays saved)
    {
        _starts = saved.Next<int>();
        _entries = saved.Next<ulong>();
        _shift = 32 - BitOperations.Log2((uint)_starts.Length - 2);
    }

    public int Bits => 32 - _shift;

    public static int BitsFor(int births) => Math.Clamp(BitOperations.Log2((uint)births + 1) - 3, 1, 24);

    /// <summary>The bits of a key that tell its block from others.</summary>
    public static uint BlockOf(uint key, int bits) => key & (~(uint.MaxValue >> bits) | ushort.MaxValue);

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
