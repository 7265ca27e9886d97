using System.Text;

namespace Mortality.Formats.Text;

/// <summary>Gives the lines that are not blank, in bounded memory. LF, CRLF and CR each end a line.</summary>
internal sealed class LineReader(Stream stream, LineDecoder decoder) : IDisposable
{
    public const int MaxLineBytes = 65_536;

    private readonly byte[] _buffer = new byte[2 * MaxLineBytes];
    private readonly List<Line> _ahead = [];
    private int _start;
    private int _end;
    private int _number;
    private bool _afterCarriageReturn;

    /// <summary>Until it has, no line needs to be searched for one.</summary>
    public bool HasMetNul { get; private set; }

    /// <param name="line">Valid until the next call of <see cref="Read"/> or <see cref="Peek"/>.</param>
    public bool Read(out Line line)
    {
        if (_ahead.Count == 0)
        {
            return ReadFromStream(out line);
        }

        line = _ahead[0];
        _ahead.RemoveAt(0);
        return true;
    }

    /// <summary>A line still to be read, the next being 0. Null past the end.</summary>
    public Line? Peek(int index)
    {
        while (_ahead.Count <= index && ReadFromStream(out Line line))
        {
            _ahead.Add(line.Kept());
        }

        return index < _ahead.Count ? _ahead[index] : null;
    }

    /// <summary>
    /// For a format that declares its own encoding. Blank lines are given too. Not to be mixed with <see cref="Peek"/>.
    /// </summary>
    public bool ReadUndecoded(out int number, out ReadOnlyMemory<byte> bytes)
    {
        bool found = NextBytes(out bytes);
        bytes = bytes.TrimEnd((byte)0x1A);
        number = ++_number;
        return found;
    }

    public void Dispose() => stream.Dispose();

    private bool ReadFromStream(out Line line)
    {
        while (NextBytes(out ReadOnlyMemory<byte> bytes))
        {
            if (_number == Limits.Lines)
            {
                throw new UnreadableFileException($"it has more than the limit of {Limits.Lines:N0} lines");
            }

            // DOS programs end a file with Ctrl-Z.
            line = decoder.Decode(++_number, bytes.TrimEnd((byte)0x1A));
            if (line.Utf8.Span.ContainsAnyExcept((byte)' ', (byte)'\t'))
            {
                return true;
            }
        }

        line = default;
        return false;
    }

    private bool NextBytes(out ReadOnlyMemory<byte> bytes)
    {
        if (_afterCarriageReturn && (_start < _end || Fill()) && _buffer[_start] == '\n')
        {
            _start++;
        }

        int length;
        while (
            (length = _buffer.AsSpan(_start.._end).IndexOfAny((byte)'\n', (byte)'\r')) < 0
            && _end - _start <= MaxLineBytes
            && Fill()
        ) { }

        bool ended = length >= 0;
        bytes = _buffer.AsMemory(_start, ended ? length : _end - _start);
        if (bytes.Length > MaxLineBytes && bytes.Span.Contains((byte)0))
        {
            throw new UnreadableFileException($"line {_number + 1} holds binary data, not text");
        }

        if (bytes.Length > MaxLineBytes)
        {
            throw new UnreadableFileException(
                $"line {_number + 1} is over {MaxLineBytes:N0} bytes long, which no supported format allows"
            );
        }

        _afterCarriageReturn = ended && _buffer[_start + length] == '\r';
        _start += bytes.Length + (ended ? 1 : 0);
        return ended || !bytes.IsEmpty;
    }

    private bool Fill()
    {
        _buffer.AsSpan(_start.._end).CopyTo(_buffer);
        _end -= _start;
        _start = 0;
        try
        {
            int read = stream.Read(_buffer.AsSpan(_end));
            HasMetNul |= _buffer.AsSpan(_end, read).Contains((byte)0);
            _end += read;
            return read > 0;
        }
        catch (DecoderFallbackException)
        {
            throw new UnreadableFileException("the file starts as UTF-16 or UTF-32 text, but is damaged or cut short");
        }
    }
}
