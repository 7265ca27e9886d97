using Mortality.Formats.Tables;
using Mortality.Formats.Values;

namespace Mortality.Formats;

/// <summary>A row of a <see cref="NamedTable"/>.</summary>
internal sealed class NamedRow(string file, int line, IReadOnlyDictionary<string, int> columns, string[] fields)
{
    public int Line => line;

    /// <summary>Null when the field is blank, or the table has no such column.</summary>
    public string? this[string column] =>
        columns.TryGetValue(Header.Key(column), out int index) && fields[index].Length > 0
            ? FormulaGuard.Remove(fields[index]).ToString()
            : null;

    /// <summary>Null too for a mark such as <c>NA</c>, which R and databases write for a blank.</summary>
    public string? Value(string column) => this[column] is { } text && !Missing.IsMarker(text) ? text : null;

    public string Required(string column) => this[column] ?? throw Fault($"{column} is empty");

    public IOException Fault(string cause) => new($"{file}, line {line}: {cause}.");
}
