using System.Text.Json;
using Mortality.Formats.Plain;
using Mortality.Formats.Tables;

namespace Mortality.Formats;

/// <summary>The headers that stand for each column of plain CSV.</summary>
internal sealed class ColumnAliases
{
    private readonly Dictionary<string, string> _columns = PlainColumns.All.ToDictionary(Header.Key);

    private ColumnAliases()
    {
    }

    /// <summary>The plain names alone.</summary>
    public static ColumnAliases None { get; } = new();

    /// <summary>Reads an object such as <c>{ "surname": ["nom", "achternaam"] }</c>.</summary>
    /// <exception cref="FormatException">With a cause that the file's editor can act on.</exception>
    public static ColumnAliases Parse(string json)
    {
        using JsonDocument document = ParseJson(json);
        if (document.RootElement.ValueKind != JsonValueKind.Object)
        {
            throw new FormatException("expected an object that gives a list of headers for each column");
        }

        var aliases = new ColumnAliases();
        foreach (JsonProperty column in document.RootElement.EnumerateObject())
        {
            aliases.Add(column.Name, column.Value);
        }

        return aliases;
    }

    /// <summary>The plain name of the column that a header stands for, if any.</summary>
    public string? ColumnOf(string header) => _columns.GetValueOrDefault(Header.Key(header));

    private static JsonDocument ParseJson(string json)
    {
        try
        {
            return JsonDocument.Parse(json.TrimStart('\uFEFF'), new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
        }
        catch (JsonException e)
        {
            throw new FormatException($"line {e.LineNumber + 1} is not valid JSON", e);
        }
    }

    private void Add(string column, JsonElement headers)
    {
        if (!PlainColumns.All.Contains(column))
        {
            throw new FormatException($"'{column}' is not a column; the columns are {string.Join(", ", PlainColumns.All)}");
        }

        if (headers.ValueKind != JsonValueKind.Array || headers.EnumerateArray().Any(h => h.ValueKind != JsonValueKind.String))
        {
            throw new FormatException($"'{column}' needs a list of headers in quotes, such as [\"one\", \"another\"]");
        }

        foreach (string header in headers.EnumerateArray().Select(h => h.ToString()))
        {
            string key = Header.Key(header);
            if (key.Length == 0)
            {
                throw new FormatException($"the header '{header}' of '{column}' has no letter or digit");
            }

            if (!_columns.TryAdd(key, column) && _columns[key] != column)
            {
                throw new FormatException($"the header '{header}' stands for both '{_columns[key]}' and '{column}'");
            }
        }
    }
}
