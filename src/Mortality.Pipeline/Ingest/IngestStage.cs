using Mortality.Pipeline.Settings;
using Mortality.Reports;

namespace Mortality.Pipeline.Ingest;

/// <param name="Refused">The files and members that were refused whole.</param>
/// <param name="FilesRead">How many files and members had to be read, and were not recognised as known.</param>
internal sealed record IngestResult(IReadOnlyList<RefusedFile> Refused, int FilesRead);

/// <summary>Brings the inbox into the database.</summary>
internal static class IngestStage
{
    /// <param name="populations">The settings of those that are to be read, by name.</param>
    public static IngestResult Run(
        RunContext run,
        Inbox inbox,
        IReadOnlyDictionary<string, PopulationSettings> populations,
        CancellationToken cancellation
    )
    {
        int before = run.Extracts.CountComplete();
        Ingestor ingestor = new(run);
        List<RefusedFile> refused = [];
        foreach (
            InboxPopulation population in inbox.Populations.Where(population =>
                populations.ContainsKey(population.Name)
            )
        )
        {
            using StageTimer timer = new(run.Logger, population.Name, "ingest");
            refused.AddRange(ingestor.Ingest(population, populations[population.Name].DateOrder, cancellation));
        }

        refused.ForEach(file => run.Logger.Refused(file.Path, file.Reason));
        return new IngestResult(refused, run.Extracts.CountComplete() - before);
    }
}
