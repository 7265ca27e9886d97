using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Mortality.Pipeline;
using Mortality.Service.Monitoring;
using Mortality.Service.Sharing;
using Mortality.Storage.Locks;
using Quartz;

namespace Mortality.Service.Scheduling;

/// <summary>The scheduled run. A failure is logged and leaves the service up for the next night.</summary>
[DisallowConcurrentExecution]
internal sealed class NightlyJob(
    MonitoredRun run,
    RunHistory history,
    RunSchedule runSchedule,
    IHostApplicationLifetime lifetime,
    ILogger<NightlyJob> logger
) : LongJob(lifetime)
{
    public static readonly JobKey Key = new("nightly-run");

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(500);

    protected override async Task WorkAsync(IJobExecutionContext context, CancellationToken stop)
    {
        DateTimeOffset due = context.ScheduledFireTimeUtc ?? context.FireTimeUtc;
        if (HasRunSince(due))
        {
            return;
        }

        if (context.Recovering)
        {
            logger.Recovering();
        }

        logger.RunStarted();
        try
        {
            await RunInTurnAsync(due, stop);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            logger.RunStopped();
            throw;
        }
        catch (Exception error)
        {
            logger.Failed(error);
        }

        runSchedule.Announce();
    }

    // A night can be fired again, when a node was taken for dead. Only a run that began after it was due has seen
    // tonight's files.
    private bool HasRunSince(DateTimeOffset due) =>
        history.ReadOrLastKnown().LastFinished is { EndedAt: not null } last && last.StartedAt >= due.UtcDateTime;

    private async Task RunInTurnAsync(DateTimeOffset due, CancellationToken stop)
    {
        for (int tries = 0; tries == 0 || !HasRunSince(due); tries++)
        {
            try
            {
                logger.Ended(await run.RunAsync(retrain: false, stop));
                return;
            }
            catch (Exception error) when (RunLock.IsRefusal(error))
            {
                if (Fence.IsBreach(error))
                {
                    logger.Warn(error.Message);
                }
                else if (tries == 0)
                {
                    logger.WaitingForRun();
                }

                do
                {
                    await Task.Delay(Pause, stop);
                } while (history.IsRunning);
            }
        }
    }
}
