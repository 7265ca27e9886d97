using System.Text.Json;
using Mortality.Formats.Plain;
using Mortality.Formats.Tables;

namespace Mortality.Formats;

/// <summary>The headers that stand for each column of plain CSV.</summary>
internal sealed class ColumnAliases
{
    // In a mapping, the column of the headers that are not to be read.
    private const string Ignore = "ignore";

    private readonly Dictionary<string, string> _columns;
    private readonly List<string> _listed = [];

    private ColumnAliases(Dictionary<string, string> columns) => _columns = columns;

    /// <summary>The plain names alone.</summary>
    public static ColumnAliases None { get; } = new(PlainColumns.All.ToDictionary(Header.Key));

    /// <summary>The headers that were parsed, as they were written.</summary>
    public IReadOnlyList<string> Listed => _listed;

    /// <summary>Reads an object such as <c>{ "surname": ["nom", "achternaam"] }</c>.</summary>
    /// <exception cref="FormatException">With a cause that the file's editor can act on.</exception>
    public static ColumnAliases Parse(string json) => Parse(json, isMapping: false);

    /// <summary>
    /// The same, except that a plain name may be given another meaning, a single header needs no list, and headers may
    /// be ignored.
    /// </summary>
    public static ColumnAliases ParseMapping(string json) => Parse(json, isMapping: true);

    /// <summary>The plain name of the column that a header stands for, if any.</summary>
    public string? ColumnOf(string header) => _columns.GetValueOrDefault(Header.Key(header));

    public ColumnAliases OverriddenBy(ColumnAliases mapping) =>
        new(mapping._columns.UnionBy(_columns, pair => pair.Key).ToDictionary());

    private static ColumnAliases Parse(string json, bool isMapping)
    {
        using JsonDocument document = ParseJson(json);
        if (document.RootElement.ValueKind != JsonValueKind.Object)
        {
            throw new FormatException("expected an object that gives a list of headers for each column");
        }

        var aliases = new ColumnAliases(isMapping ? [] : new(None._columns));
        foreach (JsonProperty column in document.RootElement.EnumerateObject())
        {
            aliases.Add(column.Name, column.Value, isMapping);
        }

        return aliases;
    }

    private static JsonDocument ParseJson(string json)
    {
        try
        {
            return JsonDocument.Parse(
                json.TrimStart('\uFEFF'),
                new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip }
            );
        }
        catch (JsonException e)
        {
            throw new FormatException($"line {e.LineNumber + 1} is not valid JSON", e);
        }
    }

    private void Add(string column, JsonElement value, bool isMapping)
    {
        if (!PlainColumns.All.Contains(column) && !(isMapping && column == Ignore))
        {
            throw new FormatException(
                $"'{column}' is not a column; the columns are {string.Join(", ", PlainColumns.All)}"
            );
        }

        JsonElement[] headers = value.ValueKind == JsonValueKind.Array ? [.. value.EnumerateArray()] : [value];
        if (
            (value.ValueKind != JsonValueKind.Array && !isMapping)
            || headers.Any(h => h.ValueKind != JsonValueKind.String)
        )
        {
            throw new FormatException($"'{column}' needs a list of headers in quotes, such as [\"one\", \"another\"]");
        }

        foreach (string header in headers.Select(h => h.ToString()))
        {
            _listed.Add(header);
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
