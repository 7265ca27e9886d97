using Microsoft.Extensions.Logging;

namespace Mortality.Pipeline.Ingest;

internal static partial class IngestLog
{
    [LoggerMessage(LogLevel.Warning, "{File} ends in the middle of line {Line}, as if it were cut short. The lines before it are used until a whole copy comes")]
    public static partial void CutShort(this ILogger logger, string file, int line);
}
