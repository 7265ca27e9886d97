using System.Data.Common;
using System.Globalization;
using System.Net.Sockets;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Logging.Console;
using Microsoft.Extensions.Options;

namespace Mortality.Cli.Terminal;

/// <summary>One plain line for each message.</summary>
internal sealed class ProgressFormatter(IOptions<ConsoleFormatterOptions> options) : ConsoleFormatter(FormatterName)
{
    public const string FormatterName = "progress";

    public override void Write<TState>(in LogEntry<TState> logEntry, IExternalScopeProvider? scopeProvider, TextWriter textWriter)
    {
        string time = options.Value.TimestampFormat is { } format ? DateTimeOffset.Now.ToString(format, CultureInfo.InvariantCulture) : "";
        string level = logEntry.LogLevel >= LogLevel.Error ? "error: " : logEntry.LogLevel == LogLevel.Warning ? "warning: " : "";
        textWriter.WriteLine(time + level + StandardError.Printable(logEntry.Formatter(logEntry.State, logEntry.Exception)));
        if (logEntry.Exception is { } fault)
        {
            // The scheduler reports each failed call to a server that is restarting, and its stack says nothing of that.
            textWriter.WriteLine(logEntry.Category.StartsWith("Quartz", StringComparison.Ordinal) && IsOutage(fault) ? $"  {fault.GetBaseException().Message}" : fault);
        }
    }

    private static bool IsOutage(Exception? fault) => fault is DbException or SocketException || (fault is not null && IsOutage(fault.InnerException));
}
