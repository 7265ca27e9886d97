using Mortality.Domain.Names;
using Mortality.Formats.Text;

namespace Mortality.Formats.Tables;

/// <summary>A line that names the columns.</summary>
/// <param name="above">The lines before it that are not blank.</param>
internal sealed class Header(int line, char separator, string[] names, IReadOnlyList<(int Number, string Text)> above)
{
    /// <summary>The separator of a table that is padded with spaces.</summary>
    public const char Spaces = ' ';

    private readonly string[] _keys = [.. names.Select(Key)];
    private readonly int _named = Array.FindLastIndex(names, name => name.Length > 0) + 1;

    public int Line => line;

    public char Separator => separator;

    public IReadOnlyList<string> Names => names;

    /// <summary>For a publisher that ends each row with a separator, and not the header.</summary>
    public bool AllowsTrailingSeparator { get; set; }

    public string Title => string.Join(' ', above.Select(title => title.Text));

    /// <summary>What is left of a column's name without case, accents, spaces or punctuation.</summary>
    public static string Key(string name) => Folding.Fold(name).Replace(" ", "", StringComparison.Ordinal);

    public static string[]? Split(string text, char separator) =>
        separator == Spaces ? SpacedCursor.Split(text) : CsvDialect.Split(text, separator);

    public bool Has(params string[] columns) => columns.All(column => _keys.Contains(Key(column)));

    public RowCursor Open(TextSource source) =>
        separator == Spaces ? new SpacedCursor(source.OpenLines(), this) : new CsvCursor(source.OpenLines(), this);

    /// <summary>
    /// Sorting a sheet can sink its header among the rows, and those above would then pass for a title.
    /// </summary>
    public void RefuseDataAbove()
    {
        foreach ((int number, string text) in above)
        {
            if (
                Split(text, separator) is { } fields
                && fields.Length == names.Length
                && fields.Count(field => field.Length > 0) > Math.Max(2, _named / 2)
                && fields.Count(field => field.Any(char.IsAsciiDigit)) > (separator == Spaces ? _named / 2 : 0)
            )
            {
                throw new UnreadableFileException(
                    $"line {number} looks like data, but the header comes after it, on line {line}"
                );
            }
        }
    }

    /// <summary>Why these fields are not a row of this table; null if they are.</summary>
    public string? FaultOf(Fields fields)
    {
        bool isTrailing = AllowsTrailingSeparator && fields.Count == names.Length + 1 && fields[names.Length].IsEmpty;
        if (fields.Count != names.Length && !isTrailing)
        {
            return $"the row has {fields.Count} {(fields.Count == 1 ? "field" : "fields")} where the "
                + $"header has {names.Length}";
        }

        for (int i = _named; i < names.Length; i++)
        {
            if (!fields[i].IsEmpty)
            {
                return $"field {i + 1} is filled, but the header names only {_named} columns";
            }
        }

        for (int i = 0; i < _named; i++)
        {
            if (!fields[i].Equals(names[i], StringComparison.OrdinalIgnoreCase))
            {
                return null;
            }
        }

        return "the row repeats the header";
    }
}
