using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Mortality.Validation;
using Quartz;

namespace Mortality.Pipeline.Scheduling;

/// <summary>The scheduled run. A failure is logged and leaves the service up for the next night.</summary>
[DisallowConcurrentExecution]
internal sealed class NightlyJob(StudyRun run, Timetable timetable, RunStarter starter, IHostApplicationLifetime lifetime, ILogger<NightlyJob> logger) : IJob
{
    public static readonly JobKey Key = new("nightly-run");

    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken)
    {
        using CancellationTokenSource stop = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken, lifetime.ApplicationStopping);
        starter.Mark(running: true);
        logger.RunStarted();
        try
        {
            RunResult result = await run.RunAsync(retrain: false, stop.Token);
            int pending = result.Manifest.Populations.Sum(population => population.Count(Verdict.Pending));
            logger.RunEnded(result.FilesRead, result.Manifest.Release, pending);
            timetable.RunEnded(failure: null);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            logger.RunStopped();
        }
        catch (Exception error)
        {
            logger.RunFailed(Failures.SpeaksForItself(error) ? null : error, error.Message);
            timetable.RunEnded(error.Message);
        }
        finally
        {
            starter.Mark(running: false);
        }
    }
}
