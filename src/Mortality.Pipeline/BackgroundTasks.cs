namespace Mortality.Pipeline;

/// <summary>Work that the next stages do not wait for, such as writing. Disposing waits for all of it.</summary>
internal sealed class BackgroundTasks : IDisposable
{
    private readonly List<Task> _started = [];

    public void Start(Action work) =>
        _started.Add(
            Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)
        );

    /// <summary>Throws what the first task to have failed threw.</summary>
    public void WaitForAll() => _started.ForEach(task => task.GetAwaiter().GetResult());

    public void Dispose() =>
        Task.WhenAll(_started).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
}
