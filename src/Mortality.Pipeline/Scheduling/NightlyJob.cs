using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Mortality.Pipeline.Monitoring;
using Quartz;

namespace Mortality.Pipeline.Scheduling;

/// <summary>The scheduled run. A failure is logged and leaves the service up for the next night.</summary>
[DisallowConcurrentExecution]
internal sealed class NightlyJob(MonitoredRun run, RunHistory history, Timetable timetable, RunStarter starter, IHostApplicationLifetime lifetime, ILogger<NightlyJob> logger)
    : IJob
{
    public static readonly JobKey Key = new("nightly-run");

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(500);

    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken)
    {
        using CancellationTokenSource stop = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken, lifetime.ApplicationStopping);
        starter.Mark(running: true);
        logger.RunStarted();
        try
        {
            logger.Ended(await RunInTurnAsync(stop.Token));
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            logger.RunStopped();
            return;
        }
        catch (Exception error)
        {
            logger.Failed(error);
        }
        finally
        {
            starter.Mark(running: false);
        }

        timetable.Announce();
    }

    // Not skipped: the other run may have scanned the inbox before tonight's files came.
    private async Task<RunResult> RunInTurnAsync(CancellationToken stop)
    {
        while (true)
        {
            try
            {
                return await run.RunAsync(retrain: false, stop);
            }
            catch (IOException error) when (FileLocks.MetAnotherRun(error))
            {
                logger.WaitingForRun();
                do
                {
                    await Task.Delay(Pause, stop);
                }
                while (history.IsRunning);
            }
        }
    }
}
