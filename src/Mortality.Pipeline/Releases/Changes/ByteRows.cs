using System.Text;

namespace Mortality.Pipeline.Releases.Changes;

/// <summary>
/// The rows of a release's CSV file as bytes. A field is found only when asked for, since most rows need only be seen
/// to be equal.
/// </summary>
internal sealed class ByteRows
{
    private const int LongestRow = 1 << 26;

    private readonly Stream _stream;
    private readonly List<string> _header = [];
    private byte[] _buffer;
    private int _filled;
    private int _start;
    private int _length;
    private int _next;

    public ByteRows(Stream stream, int bufferSize = 1 << 17)
    {
        _stream = stream;
        _buffer = new byte[bufferSize];
        if (MoveNext())
        {
            _header.AddRange(
                Encoding.UTF8.GetString(Row).TrimStart('\uFEFF').Split(',').Select(name => name.Trim('"'))
            );
        }
    }

    /// <summary>For a stream that stands at the start of a row.</summary>
    public ByteRows(Stream stream, IEnumerable<string> header)
    {
        _stream = stream;
        _buffer = new byte[1 << 12];
        _header.AddRange(header);
    }

    public IReadOnlyList<string> Header => _header;

    /// <summary>Without its line ending. Valid until the next move.</summary>
    public ReadOnlySpan<byte> Row => _buffer.AsSpan(_start, _length);

    public int Column(string name)
    {
        if (_header.IndexOf(name) is >= 0 and int column)
        {
            return column;
        }

        throw new InvalidDataException($"it has no column {name}");
    }

    public bool MoveNext()
    {
        int end;
        while ((end = IndexOutsideQuotes(_buffer.AsSpan(_next, _filled - _next), (byte)'\n')) < 0)
        {
            if (!Fill())
            {
                if (_next == _filled)
                {
                    return false;
                }

                throw new InvalidDataException("it ends in the middle of a row");
            }
        }

        _start = _next;
        _length = end > 0 && _buffer[_start + end - 1] == '\r' ? end - 1 : end;
        _next += end + 1;
        return true;
    }

    /// <summary>Without the quotes around it. Those inside stay doubled.</summary>
    public ReadOnlySpan<byte> Field(int column)
    {
        ReadOnlySpan<byte> rest = Row;
        for (int skipped = 0; skipped < column; skipped++)
        {
            int comma = IndexOutsideQuotes(rest, (byte)',');
            rest = comma >= 0 ? rest[(comma + 1)..] : throw new InvalidDataException("a row has too few fields");
        }

        ReadOnlySpan<byte> field = IndexOutsideQuotes(rest, (byte)',') is >= 0 and int end ? rest[..end] : rest;
        return field is [(byte)'"', .., (byte)'"'] ? field[1..^1] : field;
    }

    public string Text(int column) =>
        Encoding.UTF8.GetString(Field(column)).Replace("\"\"", "\"", StringComparison.Ordinal);

    /// <summary>The whole row, by column.</summary>
    public Dictionary<string, string> Fields() =>
        _header
            .Index()
            .DistinctBy(column => column.Item)
            .ToDictionary(column => column.Item, column => Text(column.Index));

    // A doubled quote closes a quotation and opens another, so it needs no rule of its own.
    private static int IndexOutsideQuotes(ReadOnlySpan<byte> bytes, byte wanted)
    {
        int from = 0;
        while (bytes[from..].IndexOfAny(wanted, (byte)'"') is >= 0 and int found)
        {
            from += found;
            if (bytes[from] == wanted)
            {
                return from;
            }

            int quoted = bytes[(from + 1)..].IndexOf((byte)'"');
            if (quoted < 0)
            {
                break;
            }

            from += quoted + 2;
        }

        return -1;
    }

    private bool Fill()
    {
        _buffer.AsSpan(_next, _filled - _next).CopyTo(_buffer);
        _filled -= _next;
        _next = 0;
        if (_filled == _buffer.Length)
        {
            Array.Resize(
                ref _buffer,
                _filled < LongestRow ? 2 * _filled : throw new InvalidDataException("a row never ends")
            );
        }

        int read = _stream.Read(_buffer.AsSpan(_filled));
        _filled += read;
        return read > 0;
    }
}
