using System.Text.Json;
using Mortality.Formats.Plain;
using Mortality.Formats.Tables;

namespace Mortality.Formats;

/// <summary>How a header's meaning is known, from the weakest to the strongest.</summary>
internal enum HeaderSource
{
    Unknown,
    Words,
    Aliases,
    Mapping,
}

/// <param name="Headers">To be joined; or the day, the month and the year, each empty if there is none.</param>
internal sealed record FieldInParts(string[] Headers, bool IsDate);

/// <summary>The headers that stand for each column of plain CSV.</summary>
internal sealed class ColumnAliases
{
    /// <summary>In a mapping, the column of the headers that are not to be read.</summary>
    public const string Ignore = "ignore";

    private static readonly string[] DateKeys = ["day", "month", "year"];

    private readonly Dictionary<string, (string Column, HeaderSource Source)> _columns;
    private readonly Dictionary<string, FieldInParts> _inParts = [];
    private readonly List<string> _listed = [];

    private ColumnAliases(Dictionary<string, (string, HeaderSource)> columns) => _columns = columns;

    /// <summary>The plain names alone, and what <see cref="HeaderWords"/> can read.</summary>
    public static ColumnAliases None { get; } =
        new(PlainColumns.Whole.ToDictionary(Header.Key, column => (column, HeaderSource.Aliases)));

    /// <summary>The headers that were parsed, as they were written.</summary>
    public IReadOnlyList<string> Listed => _listed;

    /// <summary>By column.</summary>
    public IReadOnlyDictionary<string, FieldInParts> InParts => _inParts;

    /// <summary>Reads an object such as <c>{ "surname": ["nom", "achternaam"] }</c>.</summary>
    /// <exception cref="FormatException">With a cause that the file's editor can act on.</exception>
    public static ColumnAliases Parse(string json)
    {
        ColumnAliases aliases = new(new(None._columns));
        foreach (JsonProperty column in Properties(ParseJson(json)))
        {
            aliases.Add(column.Name, column.Value, HeaderSource.Aliases);
        }

        return aliases;
    }

    /// <summary>
    /// The same, except that a plain name may be given another meaning, a single header needs no list, a column may be
    /// in parts, and headers may be ignored.
    /// </summary>
    public static ColumnAliases OfMapping(IEnumerable<JsonProperty> columns)
    {
        ColumnAliases aliases = new([]);
        foreach (JsonProperty column in columns)
        {
            aliases.Add(column.Name, column.Value, HeaderSource.Mapping);
        }

        return aliases;
    }

    public static JsonElement ParseJson(string json)
    {
        try
        {
            return JsonElement.Parse(
                json.TrimStart('\uFEFF'),
                new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip }
            );
        }
        catch (JsonException e)
        {
            throw new FormatException($"line {e.LineNumber + 1} is not valid JSON", e);
        }
    }

    public static List<JsonProperty> Properties(JsonElement value) =>
        value.ValueKind == JsonValueKind.Object
            ? [.. value.EnumerateObject()]
            : throw new FormatException("expected an object that gives a list of headers for each column");

    /// <summary>The plain name of the column that a header stands for, if any.</summary>
    public string? ColumnOf(string header) =>
        _columns.TryGetValue(Header.Key(header), out var known) ? known.Column : HeaderWords.ColumnOf(header);

    public HeaderSource SourceOf(string header)
    {
        if (_columns.TryGetValue(Header.Key(header), out var known))
        {
            return known.Source;
        }

        return HeaderWords.ColumnOf(header) is null ? HeaderSource.Unknown : HeaderSource.Words;
    }

    /// <summary>Whether it means anything, if only as a part of a column.</summary>
    public bool Knows(string header) => ColumnOf(header) is not null || IsAPart(header);

    public bool IsMapped(string header) => SourceOf(header) == HeaderSource.Mapping || IsAPart(header);

    /// <param name="applies">Given a header and the column that the mapping gives it.</param>
    public ColumnAliases OverriddenBy(ColumnAliases mapping, Func<string, string, bool>? applies = null)
    {
        var own = mapping._columns.Where(pair => applies?.Invoke(pair.Key, pair.Value.Column) ?? true);
        ColumnAliases both = new(own.UnionBy(_columns, pair => pair.Key).ToDictionary());
        foreach ((string column, FieldInParts field) in mapping._inParts.UnionBy(_inParts, pair => pair.Key))
        {
            both._inParts[column] = field;
        }

        return both;
    }

    private static string[] Headers(string column, JsonElement value, bool needsList)
    {
        JsonElement[] headers = value.ValueKind == JsonValueKind.Array ? [.. value.EnumerateArray()] : [value];
        if (
            (value.ValueKind != JsonValueKind.Array && needsList)
            || headers.Any(h => h.ValueKind != JsonValueKind.String)
        )
        {
            throw new FormatException($"'{column}' needs a list of headers in quotes, such as [\"one\", \"another\"]");
        }

        string[] names = Array.ConvertAll(headers, header => header.ToString());
        if (names.FirstOrDefault(name => Header.Key(name).Length == 0) is { } blank)
        {
            throw new FormatException($"the header '{blank}' of '{column}' has no letter or digit");
        }

        return names;
    }

    private static FieldInParts PartsOf(string column, JsonElement value)
    {
        string[] keys = [.. value.EnumerateObject().Select(part => part.Name)];
        if (keys is ["join"] && Headers(column, value.GetProperty("join"), needsList: true) is [_, ..] joined)
        {
            return new FieldInParts(joined, IsDate: false);
        }

        if (
            !column.EndsWith("date", StringComparison.Ordinal)
            || !keys.Contains("year")
            || keys.Except(DateKeys).Any()
            || value.EnumerateObject().Any(part => part.Value.ValueKind != JsonValueKind.String)
        )
        {
            throw new FormatException(
                $"'{column}' needs a header, {{\"join\": [HEADERS]}} or, for a date, {{\"day\": H, \"month\": H, "
                    + $"\"year\": H}}"
            );
        }

        return new FieldInParts(
            Array.ConvertAll(DateKeys, key =>
                value.TryGetProperty(key, out JsonElement header) ? header.ToString() : ""
            ),
            IsDate: true
        );
    }

    private bool IsAPart(string header) =>
        header.Length > 0
        && _inParts.Values.Any(field => field.Headers.Select(Header.Key).Contains(Header.Key(header)));

    private void Add(string column, JsonElement value, HeaderSource source)
    {
        bool isMapping = source == HeaderSource.Mapping;
        if (!PlainColumns.All.Contains(column) && !(isMapping && column == Ignore))
        {
            throw new FormatException(
                $"'{column}' is not a column; the columns are {string.Join(", ", PlainColumns.Whole)}, and their parts"
            );
        }

        if (isMapping && value.ValueKind == JsonValueKind.Object)
        {
            _inParts[column] = PartsOf(column, value);
            _listed.AddRange(_inParts[column].Headers.Where(header => header.Length > 0));
            return;
        }

        foreach (string header in Headers(column, value, needsList: !isMapping))
        {
            _listed.Add(header);
            string key = Header.Key(header);
            if (!_columns.TryAdd(key, (column, source)) && _columns[key].Column != column)
            {
                throw new FormatException(
                    $"the header '{header}' stands for both '{_columns[key].Column}' and '{column}'"
                );
            }
        }
    }
}
