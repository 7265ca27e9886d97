using Microsoft.Extensions.Logging;

namespace Mortality.Service.Sharing;

internal static partial class SharingLog
{
    [LoggerMessage(LogLevel.Information, "Taking on {Subject}")]
    public static partial void TakingOn(this ILogger logger, string subject);

    [LoggerMessage(LogLevel.Information, "Dropped {Subject}: its run has ended, or another node has taken it over")]
    public static partial void Dropped(this ILogger logger, string subject);

    [LoggerMessage(LogLevel.Information, "Recovering a job from a node that has gone")]
    public static partial void Recovering(this ILogger logger);

    [LoggerMessage(
        LogLevel.Warning,
        "Declined {Subject}: the version, the settings or config/ here differ from those of the node that leads the run"
    )]
    public static partial void Declined(this ILogger logger, string subject);

    [LoggerMessage(LogLevel.Warning, "Left {Subject} to the node that leads the run: {Cause}")]
    public static partial void GaveUp(this ILogger logger, string subject, string cause);

    [LoggerMessage(
        LogLevel.Warning,
        "Jobs that came back undone, and are done here: {Count}. "
            + "Check that every node has the same data folder, settings and version"
    )]
    public static partial void LeftUndone(this ILogger logger, int count);
}
