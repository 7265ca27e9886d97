namespace Mortality.Pipeline.Work;

internal static class HashSort
{
    private const int BucketBits = 11;

    /// <summary>Deals the items out by the top of their hash, which leaves heaps small enough to sort within the processor's cache.</summary>
    /// <param name="hashOf">Null for a number that gives no item.</param>
    public static (ulong[] Hashes, T[] Items) Of<T>(int count, Func<int, ulong?> hashOf, Func<int, T> itemOf)
    {
        static int Bucket(ulong hash) => (int)(hash >> (64 - BucketBits));

        int[] ends = new int[(1 << BucketBits) + 1];
        for (int number = 0; number < count; number++)
        {
            if (hashOf(number) is { } hash)
            {
                ends[Bucket(hash) + 1]++;
            }
        }

        for (int bucket = 1; bucket < ends.Length; bucket++)
        {
            ends[bucket] += ends[bucket - 1];
        }

        (ulong[] hashes, T[] items) = (
            GC.AllocateUninitializedArray<ulong>(ends[^1]),
            GC.AllocateUninitializedArray<T>(ends[^1])
        );
        for (int number = 0; number < count; number++)
        {
            if (hashOf(number) is { } hash)
            {
                int at = ends[Bucket(hash)]++;
                (hashes[at], items[at]) = (hash, itemOf(number));
            }
        }

        for (int bucket = 0, start = 0; bucket < 1 << BucketBits; start = ends[bucket++])
        {
            Array.Sort(hashes, items, start, ends[bucket] - start);
        }

        return (hashes, items);
    }

    /// <summary>The place after the last hash that equals the one at <paramref name="start"/>.</summary>
    public static int EndOfRun(ulong[] sorted, int start)
    {
        int end = start + 1;
        while (end < sorted.Length && sorted[end] == sorted[start])
        {
            end++;
        }

        return end;
    }
}
