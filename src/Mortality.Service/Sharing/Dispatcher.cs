using Mortality.Domain;
using Mortality.Pipeline;
using Mortality.Storage.Locks;

namespace Mortality.Service.Sharing;

/// <summary>
/// Posts work items and waits for them. The run then does whatever it finds undone, so it never depends on another
/// node.
/// </summary>
/// <param name="queue">Null for a run that works alone.</param>
internal sealed class Dispatcher(RunContext run, IJobQueue? queue)
{
    // By population.
    private readonly Dictionary<string, string> _settings = [];

    /// <summary>A single item is as quickly done here.</summary>
    public bool IsWorthSharing(int items) => queue is not null && items > 1;

    /// <param name="subject">What the items are, in words that no other batch of this run has.</param>
    /// <param name="items">Each is started as it comes.</param>
    public void Share(string subject, IEnumerable<WorkItem> items, CancellationToken cancellation)
    {
        // Its token goes with the items. A job that wakes after the batch has ended can then change nothing.
        using IDisposable open = run.Database.Locks.WaitFor($"batch-{ContentHash.Of(subject)}", cancellation);
        string batch = Guid.NewGuid().ToString("N");
        List<WorkItem> posted = [];
        foreach (WorkItem item in items)
        {
            posted.Add(item with { Settings = SettingsOf(item.Population), FenceTokens = run.Database.FenceTokens });
            queue?.Start(batch, posted[^1], cancellation);
        }

        queue?.WaitFor(batch, cancellation);
        run.Database.ConfirmLocks();
        int undone = posted.Count(item => item is not FileItem && !item.IsDone(run));
        if (undone > 0)
        {
            run.Logger.LeftUndone(undone);
        }
    }

    private string SettingsOf(string population)
    {
        if (!_settings.TryGetValue(population, out string? fingerprint))
        {
            fingerprint = WorkItem.FingerprintOf(run, WorkItem.SavedSettings(run, population));
            _settings[population] = fingerprint;
        }

        return fingerprint;
    }
}
