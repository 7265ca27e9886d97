using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Logging.Console;

namespace Mortality.Cli.Operation;

/// <summary>
/// One JSON object for each message, on one line. Scopes are left out, since a request's holds its path.
/// </summary>
internal sealed class JsonLineFormatter() : ConsoleFormatter(FormatterName)
{
    public const string FormatterName = "json-lines";

    public override void Write<TState>(
        in LogEntry<TState> logEntry,
        IExternalScopeProvider? scopeProvider,
        TextWriter textWriter
    )
    {
        JsonObject line = new()
        {
            ["time"] = DateTime.UtcNow,
            ["level"] = logEntry.LogLevel.ToString().ToLowerInvariant(),
            ["category"] = logEntry.Category,
            ["event"] = logEntry.EventId.Name,
            ["message"] = logEntry.Formatter(logEntry.State, logEntry.Exception),
            ["fields"] = Fields(logEntry.State as IEnumerable<KeyValuePair<string, object?>> ?? []),
        };
        if (logEntry.Exception is { } fault)
        {
            line["exception"] = fault.ToString();
        }

        textWriter.WriteLine(line.ToJsonString());
    }

    private static JsonObject Fields(IEnumerable<KeyValuePair<string, object?>> state)
    {
        JsonObject fields = [];
        foreach ((string name, object? value) in state.Where(field => field.Key != "{OriginalFormat}"))
        {
            fields[JsonNamingPolicy.CamelCase.ConvertName(name)] = value switch
            {
                null => null,
                bool flag => JsonValue.Create(flag),
                int number => JsonValue.Create(number),
                long number => JsonValue.Create(number),
                double number when double.IsFinite(number) => JsonValue.Create(number),
                DateTimeOffset time => JsonValue.Create(time),
                _ => JsonValue.Create(Convert.ToString(value, CultureInfo.InvariantCulture)),
            };
        }

        return fields;
    }
}
