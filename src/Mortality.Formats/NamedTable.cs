using Mortality.Formats.Tables;
using Mortality.Formats.Text;

namespace Mortality.Formats;

/// <summary>
/// Reads a table that is not an extract, such as links, a truth file or a list of communes, in any encoding and with
/// any separator. Such a table is of use only whole, so one bad row refuses it.
/// </summary>
internal static class NamedTable
{
    /// <param name="layouts">Each is a set of columns that will do.</param>
    /// <exception cref="IOException">With the file, the line and the cause.</exception>
    public static List<NamedRow> Read(string path, params string[][] layouts)
    {
        try
        {
            using FileStream file = ExtractReader.OpenFile(path);
            TextSource source = new(() => new StreamView(file));
            Header header = HeaderSearch.Find(source.Head(), candidate => layouts.Any(candidate.Has) ? int.MaxValue : 0)
                ?? throw new UnreadableFileException(
                    "it has no header with the columns "
                        + $"{string.Join(", or ", layouts.Select(layout => string.Join(" and ", layout)))}"
                );
            header.RefuseDataAbove();
            Dictionary<string, int> columns = [];
            foreach ((int index, string name) in header.Names.Index().Where(column => column.Item.Length > 0))
            {
                if (!columns.TryAdd(Header.Key(name), index))
                {
                    throw new UnreadableFileException(
                        $"its header, on line {header.Line}, names the column {name} twice"
                    );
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
