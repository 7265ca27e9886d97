using Microsoft.Extensions.Logging;

namespace Mortality.Pipeline.Releases.Keeping;

internal static partial class KeepingLog
{
    [LoggerMessage(LogLevel.Information, "Upgrading the database, after copying it to {Backup}")]
    public static partial void Upgrading(this ILogger logger, string backup);
}
