using System.Collections.Concurrent;

namespace Mortality.Domain;

internal static class Sequences
{
    /// <summary>Enumerates the source on another thread, a few batches ahead. What it throws is thrown here.</summary>
    public static IEnumerable<T> ReadAhead<T>(this IEnumerable<T> source, CancellationToken cancellation)
    {
        using BlockingCollection<T[]> batches = new(boundedCapacity: 8);
        using CancellationTokenSource abandoned = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        Task reading = Task.Factory.StartNew(
            () => Fill(batches, source, abandoned.Token),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        try
        {
            foreach (T[] batch in batches.GetConsumingEnumerable(cancellation))
            {
                foreach (T item in batch)
                {
                    yield return item;
                }
            }

            reading.GetAwaiter().GetResult();
        }
        finally
        {
            // The source may be disposed as soon as this returns, so the other thread must have let go of it.
            abandoned.Cancel();
            reading.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        }
    }

    private static void Fill<T>(BlockingCollection<T[]> batches, IEnumerable<T> source, CancellationToken cancellation)
    {
        try
        {
            foreach (T[] batch in source.Chunk(256))
            {
                batches.Add(batch, cancellation);
            }
        }
        finally
        {
            batches.CompleteAdding();
        }
    }
}
