namespace Mortality.Pipeline;

/// <summary>Work on a thread of its own. Disposing waits for it, so that none outlives a run that fails.</summary>
internal sealed class BackgroundTask<T>(Func<T> work) : IDisposable
{
    private readonly Task<T> _task = Task.Factory.StartNew(
        work,
        CancellationToken.None,
        TaskCreationOptions.LongRunning,
        TaskScheduler.Default
    );

    /// <summary>Waits, and throws what the work threw.</summary>
    public T Result => _task.GetAwaiter().GetResult();

    public void Dispose() =>
        ((Task)_task).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
}
