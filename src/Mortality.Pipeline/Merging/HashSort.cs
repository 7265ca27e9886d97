namespace Mortality.Pipeline.Merging;

internal static class HashSort
{
    private const int BucketBits = 11;
    private const int Buckets = 1 << BucketBits;

    /// <summary>
    /// Sorts items by their hash. Its top bits choose a bucket, and each bucket is small enough to sort within the
    /// processor's cache.
    /// </summary>
    /// <param name="hashOf">Given each number below <paramref name="count"/>. Null leaves that number out.</param>
    public static (ulong[] Hashes, T[] Items) Of<T>(int count, Func<int, ulong?> hashOf, Func<int, T> itemOf)
    {
        int[] starts = new int[Buckets + 1];
        for (int number = 0; number < count; number++)
        {
            if (hashOf(number) is { } hash)
            {
                starts[BucketOf(hash) + 1]++;
            }
        }

        for (int bucket = 1; bucket <= Buckets; bucket++)
        {
            starts[bucket] += starts[bucket - 1];
        }

        ulong[] hashes = GC.AllocateUninitializedArray<ulong>(starts[Buckets]);
        T[] items = GC.AllocateUninitializedArray<T>(starts[Buckets]);
        int[] next = [.. starts];
        for (int number = 0; number < count; number++)
        {
            if (hashOf(number) is { } hash)
            {
                int at = next[BucketOf(hash)]++;
                hashes[at] = hash;
                items[at] = itemOf(number);
            }
        }

        for (int bucket = 0; bucket < Buckets; bucket++)
        {
            Array.Sort(hashes, items, starts[bucket], starts[bucket + 1] - starts[bucket]);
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

    private static int BucketOf(ulong hash) => (int)(hash >> (64 - BucketBits));
}
