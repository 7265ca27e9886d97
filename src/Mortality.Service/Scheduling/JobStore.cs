using Mortality.Storage;
using Quartz;

namespace Mortality.Service.Scheduling;

/// <summary>The scheduler, with the retries and messages of the database in which it may keep its jobs.</summary>
internal sealed class JobStore(ISchedulerFactory schedulers, StudyDatabase database)
{
    /// <param name="question">It may be asked again.</param>
    public T Ask<T>(Func<IScheduler, Task<T>> question, CancellationToken cancellation = default)
    {
        async Task<T> AskAsync() => await question(await schedulers.GetScheduler(cancellation));

        try
        {
            // On the pool, since a page that is being rendered would wait for its own thread.
            return database.Retry(() => Task.Run(AskAsync).GetAwaiter().GetResult(), cancellation);
        }
        catch (SchedulerException) when (cancellation.IsCancellationRequested)
        {
            throw new OperationCanceledException(cancellation);
        }
    }
}
