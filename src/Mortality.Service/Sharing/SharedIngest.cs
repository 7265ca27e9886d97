using Mortality.Pipeline;
using Mortality.Pipeline.Ingest;
using Mortality.Storage;

namespace Mortality.Service.Sharing;

/// <summary>Shares among the nodes the files of the inbox that look new.</summary>
internal sealed class SharedIngest(RunContext run, Dispatcher dispatcher)
{
    /// <returns>How many files and members the nodes read.</returns>
    public int Share(IEnumerable<InboxPopulation> populations, CancellationToken cancellation)
    {
        (string Population, InboxFile File)[] files =
        [
            .. populations.SelectMany(population => population.Files, (population, file) => (population.Name, file)),
        ];
        if (!dispatcher.IsWorthSharing(files.Length))
        {
            return 0;
        }

        // The largest first, so that no node is left with it at the end.
        Dictionary<string, DateTime> arrivals = run.Extracts.Deliveries.LastArrivals();
        FileItem[] items =
        [
            .. files
                .Where(one => LooksNew(one.File, arrivals))
                .OrderByDescending(one => SizeOf(one.File))
                .Select(one => new FileItem(one.Population, one.File.Path, one.File.Kind)),
        ];
        if (!dispatcher.IsWorthSharing(items.Length))
        {
            return 0;
        }

        using StageTimer timer = new(run.Logger, "all", "shared ingest");
        int before = run.Extracts.CountComplete();
        dispatcher.Share("files", items, cancellation);
        return run.Extracts.CountComplete() - before;
    }

    private static bool LooksNew(InboxFile file, Dictionary<string, DateTime> arrivals)
    {
        DateTime written = File.GetLastWriteTimeUtc(file.FullPath);
        if (arrivals.TryGetValue(file.Path, out DateTime arrived))
        {
            return arrived < written;
        }

        // An archive arrives as its members.
        return !arrivals.Any(member => Delivery.IsWithin(member.Key, file.Path) && member.Value >= written);
    }

    private static long SizeOf(InboxFile file) =>
        new FileInfo(file.FullPath) is { Exists: true } found ? found.Length : 0;
}
