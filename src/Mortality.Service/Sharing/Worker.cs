using Microsoft.Extensions.Logging;
using Mortality.Pipeline;
using Mortality.Pipeline.Ingest;
using Mortality.Pipeline.Settings;
using Mortality.Storage;

namespace Mortality.Service.Sharing;

/// <summary>
/// Does the work items that reach this node. What fails here is done again by the run, which reports it as it would
/// alone.
/// </summary>
internal sealed class Worker(
    StudySettings settings,
    StudyDatabase database,
    IJobQueue queue,
    TimeProvider clock,
    ILogger<Worker> logger
) : IDisposable
{
    private readonly SliceWorker _slices = new(clock);

    /// <param name="name">Of the item.</param>
    public void Do(string name, CancellationToken cancellation)
    {
        RunContext run = new(settings, database, clock, logger);
        WorkItemStore items = new(run.Cache.Root);
        items.Do(name, item => TryDo(run, items, item, cancellation), cancellation);
    }

    public void Dispose() => _slices.Dispose();

    private bool TryDo(RunContext run, WorkItemStore items, WorkItem item, CancellationToken cancellation)
    {
        try
        {
            PopulationSettings population = WorkItem.SavedSettings(run, item.Population);
            if (item.Settings != run.Fingerprints.OfSettings(population))
            {
                logger.Declined(item.Subject);
                return false;
            }

            logger.TakingOn(item.Subject);
            switch (item)
            {
                case FileItem file:
                    InboxFile entry = new(
                        file.Path,
                        Path.GetFullPath(Path.Combine(settings.Folders.Inbox, file.Path)),
                        file.Kind
                    );
                    Ingestor ingestor = new(run) { LockContent = items.LockContent };
                    ingestor.Ingest(file.Population, entry, population.DateOrder, cancellation);
                    break;
                case SliceItem slice:
                    _slices.Search(run, slice, cancellation);
                    break;
                case PopulationItem whole:
                    PopulationInputs inputs = run.ReadInputs([population], whole.LastDecision)[0] with
                    {
                        Chapter = whole.Chapter,
                    };
                    new PreparedOutput(run, inputs).Save(draft =>
                        new SharedStages(run, queue).RunHere(inputs, draft, cancellation)
                    );
                    break;
            }

            return true;
        }
        catch (Exception error) when (!cancellation.IsCancellationRequested)
        {
            logger.GaveUp(item.Subject, Failures.Innermost(error).Message);
            return false;
        }
    }
}
