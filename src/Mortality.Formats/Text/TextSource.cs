using System.Text;

namespace Mortality.Formats.Text;

/// <summary>The text of a file, unpacked and decoded. Several readers may be at different places in it at once.</summary>
internal sealed class TextSource
{
    private readonly Stream _stream;
    private readonly long _start;
    private readonly Encoding? _wide;
    private readonly LineDecoder _decoder = new();

    public TextSource(Stream stream)
    {
        _stream = stream;
        _start = stream.Position;
        IsGzipped = FirstBytes() is [0x1F, 0x8B, ..];
        byte[] start = FirstBytes();
        UnsupportedFormats.RefuseByFirstBytes(start);
        _wide = WideEncoding(start);
    }

    public bool IsGzipped { get; }

    public string Encoding => _wide switch
    {
        UTF32Encoding => "UTF-32",
        UnicodeEncoding => "UTF-16",
        _ => _decoder.Encoding,
    };

    public LineReader OpenLines() => new(
        _wide is null ? OpenBytes() : System.Text.Encoding.CreateTranscodingStream(OpenBytes(), _wide, System.Text.Encoding.UTF8),
        _decoder);

    // Without a byte-order mark, UTF-16 shows in the zero half of each Latin letter.
    private static Encoding? WideEncoding(ReadOnlySpan<byte> start) => start switch
    {
        [0xFF, 0xFE, 0, 0, ..] => new UTF32Encoding(bigEndian: false, byteOrderMark: false, throwOnInvalidCharacters: true),
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false, throwOnInvalidCharacters: true),
        [0xFF, 0xFE, ..] or [> 0, 0, > 0, 0, > 0, 0, ..] => new UnicodeEncoding(bigEndian: false, byteOrderMark: false, throwOnInvalidBytes: true),
        [0xFE, 0xFF, ..] or [0, > 0, 0, > 0, 0, > 0, ..] => new UnicodeEncoding(bigEndian: true, byteOrderMark: false, throwOnInvalidBytes: true),
        _ => null,
    };

    private Stream OpenBytes()
    {
        var view = new View(_stream, _start);
        return IsGzipped ? new CheckedGzipStream(view) : view;
    }

    private byte[] FirstBytes()
    {
        using Stream bytes = OpenBytes();
        byte[] start = new byte[8];
        return start[..bytes.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
    }

    private sealed class View(Stream shared, long position) : ForwardStream
    {
        public override int Read(Span<byte> buffer)
        {
            shared.Position = position;
            int read = shared.Read(buffer);
            position += read;
            return read;
        }
    }
}
