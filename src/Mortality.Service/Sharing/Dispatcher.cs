using Mortality.Pipeline;

namespace Mortality.Service.Sharing;

/// <summary>
/// Posts work items and waits for them. The run then does whatever it finds undone, so it never depends on another
/// node.
/// </summary>
/// <param name="queue">Null for a run that works alone.</param>
internal sealed class Dispatcher(RunContext run, IJobQueue? queue)
{
    private readonly WorkItemStore _items = new(run.Cache.Root);

    // By population.
    private readonly Dictionary<string, string> _settings = [];

    /// <summary>A single item is as quickly done here.</summary>
    public bool IsWorthSharing(int items) => queue is not null && items > 1;

    /// <param name="items">Each is started as it comes, and may reuse the attachment of the one before.</param>
    public void Share(string batch, IEnumerable<WorkItem> items, CancellationToken cancellation)
    {
        foreach (WorkItem item in items)
        {
            string name = _items.Post(batch, item with { Settings = SettingsOf(item.Population) });
            queue?.Start(batch, name, postsItems: item is PopulationItem, cancellation);
        }

        int undone = WaitAndWithdraw(batch, cancellation);
        if (undone > 0)
        {
            run.Logger.LeftUndone(undone);
        }
    }

    /// <summary>
    /// Lets the jobs of a batch end, which may be those of a node that died, and withdraws the items that are left.
    /// </summary>
    /// <returns>How many were left.</returns>
    public int WaitAndWithdraw(string batch, CancellationToken cancellation)
    {
        queue?.WaitFor(batch, cancellation);
        return _items.Withdraw(batch, cancellation);
    }

    private string SettingsOf(string population)
    {
        if (!_settings.TryGetValue(population, out string? fingerprint))
        {
            fingerprint = run.Fingerprints.OfSettings(WorkItem.SavedSettings(run, population));
            _settings[population] = fingerprint;
        }

        return fingerprint;
    }
}
