using Microsoft.Extensions.Logging;
using Mortality.Domain;
using Mortality.Pipeline;
using Mortality.Pipeline.Ingest;
using Mortality.Pipeline.Linking;
using Mortality.Pipeline.Settings;
using Mortality.Storage;
using Mortality.Storage.Locks;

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

    public void Do(WorkItem item, CancellationToken cancellation)
    {
        try
        {
            RunContext run = new(settings, database.Fenced(item.FenceTokens), clock, logger);
            run.Database.ConfirmLocks();

            // A job that is started twice waits for itself. If the first start is on a frozen node, that is cut off.
            using IDisposable turn = run.Database.Locks.WaitFor(LockOf(item.Subject), cancellation);
            if (item.Settings != WorkItem.FingerprintOf(run, WorkItem.SavedSettings(run, item.Population)))
            {
                logger.Declined(item.Subject);
            }
            else if (!item.IsDone(run))
            {
                logger.TakingOn(item.Subject);
                Do(run, item, cancellation);
            }
        }
        catch (Exception error) when (Fence.IsBreach(Failures.Innermost(error)))
        {
            logger.Dropped(item.Subject);
        }
        catch (Exception error) when (!cancellation.IsCancellationRequested)
        {
            logger.GaveUp(item.Subject, Failures.Innermost(error).Message);
        }
    }

    public void Dispose() => _slices.Dispose();

    private static string LockOf(string subject) => $"job-{ContentHash.Of(subject)}";

    private void Do(RunContext run, WorkItem item, CancellationToken cancellation)
    {
        switch (item)
        {
            case FileItem file:
                InboxFile entry = new(
                    file.Path,
                    Path.GetFullPath(Path.Combine(settings.Folders.Inbox, file.Path)),
                    file.Kind
                );
                Ingestor ingestor = new(run)
                {
                    LockContent = (hash, stop) => run.Database.Locks.WaitFor(LockOf(hash), stop),
                };
                ingestor.Ingest(
                    file.Population,
                    entry,
                    WorkItem.SavedSettings(run, file.Population).DateOrder,
                    cancellation
                );
                break;
            case SliceItem slice:
                _slices.Search(run, slice, cancellation);
                break;
            case PopulationItem whole:
                PopulationInputs inputs = whole.InputsFor(run);
                RunStages stages = new(run, new SharedSearch(new SearchStage(), new Dispatcher(run, queue)));
                new PreparedOutput(run, inputs).Save(draft => stages.RunPopulation(inputs, draft, cancellation));
                break;
        }
    }
}
