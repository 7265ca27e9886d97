using System.Text;
using System.Text.Json;
using Mortality.Domain;
using Mortality.Formats.Tables;
using Mortality.Formats.Text;

namespace Mortality.Formats;

/// <summary>
/// What the headers of one file stand for, from the file of the same name with <see cref="Ending"/> added.
/// </summary>
internal sealed class ColumnMapping
{
    public const string Ending = ".mapping.json";

    private const int MaxCharacters = 100_000;

    private readonly ColumnAliases _own;
    private readonly Dictionary<string, ColumnMapping> _sheets = [];

    // For a sheet, what the mapping says of the whole workbook.
    private readonly ColumnMapping? _workbook;

    private ColumnMapping(string text, JsonElement json, ColumnMapping? workbook)
    {
        Text = text;
        _workbook = workbook;
        List<JsonProperty> columns = ColumnAliases.Properties(json);
        foreach (JsonProperty sheets in columns.Where(property => property.Name == "sheets" && workbook is null))
        {
            foreach (JsonProperty sheet in ColumnAliases.Properties(sheets.Value))
            {
                _sheets[sheet.Name] = new ColumnMapping(text, sheet.Value, this);
            }
        }

        // Evidence also has a column of that name, so any other value is a header.
        foreach (JsonProperty kind in columns.FindAll(property => property.Name == "kind"))
        {
            if (kind.Value.ValueKind is not (JsonValueKind.String or JsonValueKind.Array or JsonValueKind.Object))
            {
                throw new FormatException($"'kind' must be one of {ActTypes.Listed}");
            }

            if (Wording.TryParse(kind.Value.ToString(), out ActType type))
            {
                Holds = type;
                columns.RemoveAll(property => property.Name == "kind");
            }
            else if (kind.Value.ValueKind == JsonValueKind.String)
            {
                KindHeader = kind.Value.ToString();
            }
        }

        _own = ColumnAliases.OfMapping(columns.Where(property => property.Name != "sheets" || workbook is not null));
    }

    /// <summary>A <c>kind</c> that names no type of act. It is a mistake unless the table has such a header.</summary>
    public string? KindHeader { get; }

    /// <summary>Those that it has a part for.</summary>
    public IEnumerable<string> Sheets => _sheets.Keys;

    public string Text { get; }

    private ActType? Holds { get; }

    public static bool IsNameOfOne(string name) => name.EndsWith(Ending, StringComparison.OrdinalIgnoreCase);

    public static ColumnMapping? Beside(string path) =>
        File.Exists(path + Ending) ? Read(() => File.OpenRead(path + Ending)) : null;

    /// <exception cref="UnreadableFileException">
    /// Which refuses the extract, since it would be misread without its mapping.
    /// </exception>
    public static ColumnMapping Read(Func<Stream> open)
    {
        try
        {
            using LineReader lines = new TextSource(open).OpenLines();
            StringBuilder text = new();
            for (int last = 1; lines.Read(out Line line); last = line.Number)
            {
                if (text.Length + line.Number > MaxCharacters)
                {
                    throw new FormatException($"it is over {MaxCharacters:N0} characters long");
                }

                text.Append('\n', line.Number - last).Append(line.ToString());
            }

            return new ColumnMapping(text.ToString(), ColumnAliases.ParseJson(text.ToString()), workbook: null);
        }
        catch (Exception error) when (error is FormatException or UnreadableFileException)
        {
            throw new UnreadableFileException($"its {Ending} file is wrong: {error.Message}");
        }
    }

    public ColumnMapping ForSheet(string name) =>
        _sheets.FirstOrDefault(sheet => Header.Key(sheet.Key) == Header.Key(name)).Value ?? this;

    /// <summary>A sheet's own part comes first, then its name, then what is said of the whole workbook.</summary>
    /// <param name="sheetHolds">What the name of one of several sheets says.</param>
    public ActType? HoldsGiven(ActType? sheetHolds)
    {
        if (_workbook is not null)
        {
            return Holds ?? _workbook.HoldsGiven(sheetHolds);
        }

        return sheetHolds is null || sheetHolds.Value.Kind() == Holds?.Kind() ? Holds : sheetHolds;
    }

    /// <param name="sheetHolds">What the name of one of several sheets says.</param>
    public ColumnAliases Over(ColumnAliases aliases, ActType? sheetHolds = null)
    {
        if (_workbook is not null)
        {
            return _workbook.Over(aliases, Holds ?? sheetHolds).OverriddenBy(_own);
        }

        // "Date" may be said to be the birth's for a whole workbook. On its sheet of marriages it still is not.
        return aliases.OverriddenBy(_own, (header, column) =>
            sheetHolds is not { } held
            || aliases.ColumnOf(header) != "date"
            || ActTypes.NamedIn(column)?.Kind() is not { } kind
            || kind == held.Kind()
        );
    }

    /// <summary>A header that is mistyped in the mapping would otherwise cost a column unnoticed.</summary>
    public string[] Lacking(IEnumerable<string> headers)
    {
        HashSet<string> present = [.. headers.Select(Header.Key)];
        return [.. _own.Listed.Where(header => !present.Contains(Header.Key(header)))];
    }
}
