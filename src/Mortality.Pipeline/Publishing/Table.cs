using System.Globalization;
using Mortality.Domain;
using Mortality.Formats;

namespace Mortality.Pipeline.Publishing;

/// <summary>A CSV file defined column by column, so that a heading cannot drift from its values.</summary>
internal sealed class Table
{
    private readonly string[] _header;
    private readonly IEnumerable<string?[]> _rows;

    private Table(string[] header, IEnumerable<string?[]> rows)
    {
        _header = header;
        _rows = rows;
    }

    public static Table Of<T>(IEnumerable<T> rows, params (string Name, Func<T, object?> Value)[] columns) =>
        new(
            [.. columns.Select(column => column.Name)],
            rows.Select(row => Array.ConvertAll(columns, column => Text(column.Value(row))))
        );

    public void WriteTo(TextWriter writer)
    {
        using CsvTableWriter csv = new(writer, _header);
        foreach (string?[] row in _rows.ReadAhead(CancellationToken.None))
        {
            csv.WriteRow(row);
        }
    }

    public static string? Text(object? value) =>
        value switch
        {
            string text => text,
            bool yes => yes ? "true" : "false",
            double number => number.ToString("0.######", CultureInfo.InvariantCulture),
            IEnumerable<string> several => string.Join('|', several),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture),
        };
}
