using System.Data.Common;
using System.Diagnostics.CodeAnalysis;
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

    public override void Write<TState>(
        in LogEntry<TState> logEntry,
        IExternalScopeProvider? scopeProvider,
        TextWriter textWriter
    )
    {
        string time = options.Value.TimestampFormat is { } format
            ? DateTimeOffset.Now.ToString(format, CultureInfo.InvariantCulture)
            : "";
        string level =
            logEntry.LogLevel >= LogLevel.Error ? "error: "
            : logEntry.LogLevel == LogLevel.Warning ? "warning: "
            : "";
        if (logEntry.Category.StartsWith("Quartz", StringComparison.Ordinal) && IsOutage(logEntry.Exception))
        {
            // The scheduler reports each failed call to a server that is away, with a stack that says nothing of the
            // cause.
            textWriter.WriteLine(
                $"{time}{level}The scheduler cannot use the database: "
                    + $"{StandardError.Printable(logEntry.Exception.GetBaseException().Message)}"
            );
            return;
        }

        textWriter.WriteLine(
            time + level + StandardError.Printable(logEntry.Formatter(logEntry.State, logEntry.Exception))
        );
        if (logEntry.Exception is { } fault)
        {
            textWriter.WriteLine(fault);
        }
    }

    private static bool IsOutage([NotNullWhen(true)] Exception? fault) =>
        fault is DbException or SocketException || (fault is not null && IsOutage(fault.InnerException));
}
