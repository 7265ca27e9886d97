using Mortality.Formats.Tables;
using Mortality.Formats.Text;

namespace Mortality.Formats;

/// <summary>A row of a <see cref="NamedTable"/>.</summary>
internal sealed class NamedRow(string file, int line, IReadOnlyDictionary<string, int> columns, string[] fields)
{
    public int Line => line;

    /// <summary>Null when the field is blank, or the table has no such column.</summary>
    public string? this[string column] =>
        columns.TryGetValue(Header.Key(column), out int index) && fields[index].Length > 0 ? FormulaGuard.Remove(fields[index]).ToString() : null;

    public string Required(string column) => this[column] ?? throw Fault($"{column} is empty");

    public IOException Fault(string cause) => new($"{file}, line {line}: {cause}.");
}

/// <summary>
/// Reads a table that is not an extract, such as links, a truth file or a list of communes, in any encoding and with any separator.
/// Such a table is of use only whole, so one bad row refuses it.
/// </summary>
internal static class NamedTable
{
    /// <param name="layouts">Each is a set of columns that will do.</param>
    /// <exception cref="IOException">With the file, the line and the cause.</exception>
    public static List<NamedRow> Read(string path, params string[][] layouts)
    {
        try
        {
            using FileStream file = File.OpenRead(path);
            TextSource source = new(file);
            Header header = HeaderSearch.Find(Recognition.Head(source), candidate => layouts.Any(candidate.Has) ? int.MaxValue : 0)
                ?? throw new UnreadableFileException($"it has no header with the columns {string.Join(", or ", layouts.Select(layout => string.Join(" and ", layout)))}");
            header.RefuseDataAbove();
            Dictionary<string, int> columns = [];
            foreach ((int index, string name) in header.Names.Index().Where(column => column.Item.Length > 0))
            {
                if (!columns.TryAdd(Header.Key(name), index))
                {
                    throw new UnreadableFileException($"its header, on line {header.Line}, names the column {name} twice");
                }
            }

            List<NamedRow> rows = [];
            using RowCursor cursor = header.Open(source);
            while (cursor.Read())
            {
                NamedRow row = new(path, cursor.Line, columns, cursor.Fields.ToArray());
                rows.Add(cursor.Fault is { } fault ? throw row.Fault(fault) : row);
            }

            return rows;
        }
        catch (UnreadableFileException error)
        {
            throw new IOException($"{path} was refused: {error.Message}.", error);
        }
    }
}
