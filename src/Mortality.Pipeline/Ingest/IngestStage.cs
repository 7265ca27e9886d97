using Mortality.Pipeline.Settings;
using Mortality.Pipeline.Sharing;
using Mortality.Reports;
using Mortality.Storage;

namespace Mortality.Pipeline.Ingest;

/// <summary>Takes in the inbox. Files that look new are first shared among the nodes; the run then goes over every file, and finds those done.</summary>
internal sealed class IngestStage(Workshop shop)
{
    /// <param name="sound">The settings of the populations that are to be read.</param>
    /// <returns>What was refused whole, and how many files and members had to be read rather than recognised.</returns>
    public (List<RefusedFile> Refused, int FilesRead) Run(
        Inbox inbox,
        IReadOnlyDictionary<string, PopulationSettings> sound,
        CancellationToken cancellation
    )
    {
        InboxPopulation[] populations = [.. inbox.Populations.Where(population => sound.ContainsKey(population.Name))];
        int before = shop.Extracts.CountComplete();
        Share(
            [.. populations.SelectMany(population => population.Files, (population, file) => (population.Name, file))],
            cancellation
        );

        Ingestor ingestor = shop.NewIngestor();
        List<RefusedFile> refused = [];
        foreach (InboxPopulation population in populations)
        {
            using Stage stage = Stage.Start(shop.Logger, population.Name, "ingest");
            refused.AddRange(ingestor.Ingest(population, sound[population.Name].DateOrder, cancellation));
        }

        refused.ForEach(file => shop.Logger.Refused(file.Path, file.Reason));
        return (refused, shop.Extracts.CountComplete() - before);
    }

    private static bool LooksNew(InboxFile file, Dictionary<string, DateTime> arrivals)
    {
        DateTime written = File.GetLastWriteTimeUtc(file.FullPath);
        return arrivals.TryGetValue(file.Path, out DateTime arrived)
            ? arrived < written
            : !arrivals.Any(member => Delivery.IsWithin(member.Key, file.Path) && member.Value >= written);
    }

    private static long SizeOf(InboxFile file) =>
        new FileInfo(file.FullPath) is { Exists: true } found ? found.Length : 0;

    private void Share((string Population, InboxFile File)[] files, CancellationToken cancellation)
    {
        if (!shop.Dispatcher.WouldShare(files.Length))
        {
            return;
        }

        // The largest first, so that no node is left with it at the end.
        Dictionary<string, DateTime> arrivals = shop.Extracts.Deliveries.LastArrivals();
        FileOrder[] orders =
        [
            .. files
                .Where(one => LooksNew(one.File, arrivals))
                .OrderByDescending(one => SizeOf(one.File))
                .Select(one => new FileOrder(one.Population, one.File.Path, one.File.Kind)),
        ];
        if (shop.Dispatcher.WouldShare(orders.Length))
        {
            using Stage stage = Stage.Start(shop.Logger, "all", "shared ingest");
            shop.Dispatcher.Share("files", orders, cancellation);
        }
    }
}
