using Microsoft.Extensions.Logging;

namespace Mortality.Pipeline.Ingest;

internal static partial class IngestLog
{
    [LoggerMessage(
        LogLevel.Warning,
        "{File} ends in the middle of line {Line}, as if it were cut short. "
            + "The lines before it are used until a whole copy comes"
    )]
    public static partial void CutShort(this ILogger logger, string file, int line);

    [LoggerMessage(
        LogLevel.Warning,
        "{File} now holds only the first {Rows:N0} of its {Before:N0} rows. If it was cut short, copy it again"
    )]
    public static partial void Shortened(this ILogger logger, string file, int rows, int before);
}
