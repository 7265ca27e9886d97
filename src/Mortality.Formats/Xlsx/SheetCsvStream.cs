using System.Text;
using Mortality.Formats.Text;

namespace Mortality.Formats.Xlsx;

/// <summary>
/// A sheet as UTF-8 CSV with exactly one line for each row, so that every layout can read it and line numbers are row
/// numbers.
/// </summary>
internal sealed class SheetCsvStream(IEnumerable<CellText[]> rows) : ForwardStream
{
    private readonly IEnumerator<CellText[]> _rows = rows.GetEnumerator();
    private ReadOnlyMemory<byte> _line;
    private int _number;

    public override int Read(Span<byte> buffer)
    {
        if (_line.IsEmpty && _rows.MoveNext())
        {
            _line = Encoding.UTF8.GetBytes(LineOf(_rows.Current));
        }

        int length = Math.Min(buffer.Length, _line.Length);
        _line.Span[..length].CopyTo(buffer);
        _line = _line[length..];
        return length;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _rows.Dispose();
        }

        base.Dispose(disposing);
    }

    private static string Field(CellText cell)
    {
        string text = cell.Text.Replace('\r', ' ').Replace('\n', ' ').Replace('\0', ' ');
        return text.AsSpan().ContainsAny(',', '"')
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;
    }

    // Checked before joining, since many cells can share one long text.
    private string LineOf(CellText[] cells)
    {
        _number++;
        return cells.Sum(cell => (long)cell.Text.Length) switch
        {
            0 => "\n",
            > LineReader.MaxLineBytes => throw new UnreadableFileException(
                $"row {_number} is over {LineReader.MaxLineBytes:N0} bytes long, which no supported format allows"
            ),
            _ => string.Join(',', cells.Select(Field)) + "\n",
        };
    }
}
