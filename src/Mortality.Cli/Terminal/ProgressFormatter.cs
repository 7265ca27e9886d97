using System.Globalization;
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
            textWriter.WriteLine(fault);
        }
    }
}
