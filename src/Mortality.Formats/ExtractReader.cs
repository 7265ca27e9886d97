using Mortality.Domain.Documents;
using Mortality.Formats.Tables;
using Mortality.Formats.Text;

namespace Mortality.Formats;

/// <summary>
/// Streams the rows of a file in any supported format.
/// Opening and reading may both throw <see cref="UnreadableFileException"/>; rows already given are then void.
/// </summary>
internal sealed class ExtractReader : IDisposable
{
    private readonly Stream? _owned;
    private readonly TextSource _source;
    private readonly Layout _layout;
    private readonly DateOrder? _dateOrder;

    private ExtractReader(Stream stream, ReadOptions options, bool owned)
    {
        _owned = owned ? stream : null;
        _source = new TextSource(stream);
        _layout = Recognition.LayoutOf(_source, options);
        _dateOrder = options.DateOrder;
    }

    public RecordKind Kind => _layout.Kind;

    public string Format => _source.IsGzipped ? $"{_layout.Format}, gzipped" : _layout.Format;

    /// <summary>Final only after the last row, since it is decided line by line.</summary>
    public string Encoding => _source.Encoding;

    public IReadOnlyList<string> IgnoredColumns => _layout.IgnoredColumns;

    /// <summary>Final only after the last row.</summary>
    public IReadOnlyList<string> Notes => _layout.Notes;

    public static ExtractReader Open(string path, ReadOptions options)
    {
        FileStream file = File.OpenRead(path);
        try
        {
            return file.CanSeek
                ? new ExtractReader(file, options, owned: true)
                : throw new UnreadableFileException("a pipe cannot be read twice, as recognising its format needs; save it as a file");
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <param name="stream">Seekable. It is read from its present position, and left open.</param>
    public static ExtractReader Open(Stream stream, ReadOptions options) => new(stream, options, owned: false);

    /// <summary>One for each data row that is not blank. Each enumeration starts again from the top.</summary>
    public IEnumerable<Row> Rows()
    {
        using RowCursor cursor = _layout.Open(_source);
        var cells = new Cells(cursor, ValuesOf, _dateOrder);
        while (cursor.Read())
        {
            yield return cursor.Fault is { } fault ? Row.Rejected(cursor.Line, fault) : _layout.Read(cells);
        }
    }

    public void Dispose() => _owned?.Dispose();

    // A second pass, which only a file with an ambiguous date or number pays for.
    private IEnumerable<(int Line, string Text)> ValuesOf(ColumnRole role)
    {
        Column[] columns = [.. _layout.Columns.Where(column => column.Role == role)];
        using RowCursor cursor = _layout.Open(_source);
        while (cursor.Read())
        {
            foreach (Column column in cursor.Fault is null ? columns : [])
            {
                yield return (cursor.Line, cursor.Fields[column.Index].ToString());
            }
        }
    }
}
