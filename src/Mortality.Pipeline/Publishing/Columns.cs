using Mortality.Formats;

namespace Mortality.Pipeline.Publishing;

/// <summary>The columns of a <see cref="Table"/>, for rows that are made one at a time and written later.</summary>
internal sealed class Columns<T>(params (string Name, Func<T, object?> Value)[] columns)
{
    /// <summary>Like a <see cref="Line"/>, without its line ending.</summary>
    public string Header { get; } = CsvTableWriter.Line([.. columns.Select(column => column.Name)]);

    public string Line(T row) =>
        CsvTableWriter.Line(Array.ConvertAll(columns, column => Table.Text(column.Value(row))));

    public Table Of(IEnumerable<T> rows) => Table.Of(rows, columns);
}
