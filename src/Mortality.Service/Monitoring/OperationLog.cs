using Microsoft.Extensions.Logging;
using Mortality.Pipeline;

namespace Mortality.Service.Monitoring;

/// <summary>
/// The messages of the schedule and of monitoring. None may carry a person's name, or an address that is posted to.
/// </summary>
internal static partial class OperationLog
{
    [LoggerMessage(LogLevel.Information, "Listening on {Urls}")]
    public static partial void Listening(this ILogger logger, string urls);

    [LoggerMessage(LogLevel.Information, "Making up the run that was due at {Due:yyyy-MM-dd HH:mm:ss zzz}")]
    public static partial void MakingUp(this ILogger logger, DateTimeOffset due);

    [LoggerMessage(LogLevel.Information, "Taking up the last run, which did not reach its end")]
    public static partial void TakingUp(this ILogger logger);

    [LoggerMessage(LogLevel.Information, "Another run is at work; this one starts when it ends")]
    public static partial void WaitingForRun(this ILogger logger);

    [LoggerMessage(
        LogLevel.Warning,
        "Another service is running on this data folder. "
            + "The two take turns, and 'mortality status' shows the other's schedule"
    )]
    public static partial void SecondService(this ILogger logger);

    [LoggerMessage(LogLevel.Warning, "The webhook was not told of this run: {Cause}")]
    public static partial void WebhookFailed(this ILogger logger, string cause);

    [LoggerMessage(LogLevel.Warning, "The metrics of this run did not reach Monitoring:MetricsEndpoint")]
    public static partial void MetricsFailed(this ILogger logger);

    [LoggerMessage(LogLevel.Information, "Waiting for the database: {Cause}")]
    public static partial void WaitingForDatabase(this ILogger logger, string cause);

    [LoggerMessage(LogLevel.Information, "Upgrading the database, after copying it to {Backup}")]
    public static partial void Upgrading(this ILogger logger, string backup);

    [LoggerMessage(LogLevel.Information, "Run started")]
    public static partial void RunStarted(this ILogger logger);

    [LoggerMessage(LogLevel.Information, "Run ended: {FilesRead} files read, release {Release}, {Open} open cases")]
    public static partial void RunEnded(this ILogger logger, int filesRead, string release, int open);

    [LoggerMessage(LogLevel.Information, "Run stopped on request; the next one takes up its work")]
    public static partial void RunStopped(this ILogger logger);

    [LoggerMessage(LogLevel.Error, "Run failed: {Cause}")]
    public static partial void RunFailed(this ILogger logger, Exception? fault, string cause);

    [LoggerMessage(LogLevel.Information, "Next run at {Time:yyyy-MM-dd HH:mm:ss zzz}")]
    public static partial void NextRun(this ILogger logger, DateTimeOffset time);

    public static void Ended(this ILogger logger, RunResult result)
    {
        if (MonitoredRun.FailureOf(result.Manifest) is { } failure)
        {
            logger.RunFailed(null, failure);
            return;
        }

        logger.RunEnded(result.FilesRead, result.Manifest.Release, result.Manifest.WholeQueue().Open);
    }

    public static void Failed(this ILogger logger, Exception error) =>
        logger.RunFailed(Failures.IsUserError(error) ? null : error, error.Message);
}
