namespace Mortality.Storage.Bulk;

internal static class Batches
{
    /// <summary>
    /// Gathers each batch on another thread while the one before is written. A whole batch is in hand before its
    /// transaction starts, so a slow source never holds the lock. What the source throws is thrown here.
    /// </summary>
    public static IEnumerable<T[]> ChunkAhead<T>(this IEnumerable<T> source, int size)
    {
        using IEnumerator<T[]> batches = source.Chunk(size).GetEnumerator();
        Task<bool> gathering = Task.FromResult(batches.MoveNext());
        try
        {
            while (gathering.GetAwaiter().GetResult())
            {
                T[] batch = batches.Current;
                gathering = Task.Factory.StartNew(
                    batches.MoveNext,
                    CancellationToken.None,
                    TaskCreationOptions.LongRunning,
                    TaskScheduler.Default
                );
                yield return batch;
            }
        }
        finally
        {
            // The source is disposed next, so the other thread must have let go of it.
            ((Task)gathering).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        }
    }
}
