using Microsoft.Extensions.Logging;

namespace Mortality.Pipeline.Monitoring;

/// <summary>The messages of the schedule and of monitoring. None may carry a person's name, or an address that is posted to.</summary>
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
        "Another service is running on this data folder. The two take turns, and 'mortality status' shows the other's schedule"
    )]
    public static partial void SecondService(this ILogger logger);

    [LoggerMessage(LogLevel.Warning, "The webhook was not told of this run: {Cause}")]
    public static partial void WebhookFailed(this ILogger logger, string cause);

    [LoggerMessage(LogLevel.Warning, "The metrics of this run did not reach Monitoring:MetricsEndpoint")]
    public static partial void MetricsFailed(this ILogger logger);

    public static void Ended(this ILogger logger, RunResult result)
    {
        if (MonitoredRun.FailureOf(result.Manifest) is { } failure)
        {
            logger.RunFailed(null, failure);
            return;
        }

        int pending = MonitoredRun.PendingCases(result.Manifest);
        logger.RunEnded(result.FilesRead, result.Manifest.Release, pending);
    }

    public static void Failed(this ILogger logger, Exception error) =>
        logger.RunFailed(Failures.SpeaksForItself(error) ? null : error, error.Message);
}
