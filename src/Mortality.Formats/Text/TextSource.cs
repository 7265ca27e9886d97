using System.Text;
using Mortality.Formats.Columnar;

namespace Mortality.Formats.Text;

/// <summary>
/// The text of a file, unpacked and decoded. Several readers may be at different places in it at once.
/// </summary>
internal sealed class TextSource
{
    public const int HeadLines = 50;

    private readonly Func<Stream> _open;
    private readonly Encoding? _wide;
    private readonly ParquetTable? _parquet;
    private readonly LineDecoder _decoder = new();

    /// <param name="open">Gives the file's bytes from the start, each time it is called.</param>
    public TextSource(Func<Stream> open)
        : this(open, gzipped: CheckedGzipStream.Starts(FirstBytes(open)))
    {
        byte[] start = FirstBytes(OpenBytes);
        if (ParquetTable.Starts(start))
        {
            _parquet = new ParquetTable(OpenBytes);
            return;
        }

        UnsupportedFormats.RefuseByFirstBytes(start);
        _wide = WideEncoding(start);
    }

    private TextSource(Func<Stream> open, bool gzipped)
    {
        _open = open;
        IsGzipped = gzipped;
    }

    public bool IsGzipped { get; }

    public bool IsParquet => _parquet is not null;

    /// <summary>Those of a Parquet file that hold lists or structures, and read as blanks.</summary>
    public IReadOnlyList<string> NestedColumns => _parquet?.NestedColumns ?? [];

    public string Encoding =>
        _wide switch
        {
            UTF32Encoding => "UTF-32",
            UnicodeEncoding => "UTF-16",
            _ => _decoder.Encoding,
        };

    /// <summary>Text of our own making, which needs no detection.</summary>
    public static TextSource OfUtf8(Func<Stream> open) => new(open, gzipped: false);

    public static byte[] FirstBytes(Func<Stream> open)
    {
        using Stream bytes = open();
        byte[] start = new byte[8];
        return start[..bytes.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
    }

    public LineReader OpenLines() =>
        new(
            _wide is null
                ? _parquet?.OpenCsv() ?? OpenBytes()
                : System.Text.Encoding.CreateTranscodingStream(OpenBytes(), _wide, System.Text.Encoding.UTF8),
            _decoder
        );

    /// <summary>The first lines that are not blank, in which a format or a header is sought.</summary>
    public List<(int Number, string Text)> Head()
    {
        using LineReader lines = OpenLines();
        List<(int Number, string Text)> head = [];
        while (head.Count < HeadLines && lines.Read(out Line line))
        {
            head.Add((line.Number, line.ToString()));
        }

        // A stray zero byte costs its line. They are all through a binary file.
        List<(int Number, string Text)> binary = head.FindAll(line => line.Text.Contains('\0'));
        if (binary.Count > 0 && (2 * binary.Count > head.Count || binary.Count > 10))
        {
            throw new UnreadableFileException($"line {binary[0].Number} holds binary data, not text");
        }

        if (head.Count > 0)
        {
            return head;
        }

        throw new UnreadableFileException("the file is empty");
    }

    // Without a byte-order mark, UTF-16 shows in the zero half of each Latin letter.
    private static Encoding? WideEncoding(ReadOnlySpan<byte> start) =>
        start switch
        {
            [0xFF, 0xFE, 0, 0, ..] => new UTF32Encoding(
                bigEndian: false,
                byteOrderMark: false,
                throwOnInvalidCharacters: true
            ),
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(
                bigEndian: true,
                byteOrderMark: false,
                throwOnInvalidCharacters: true
            ),
            [0xFF, 0xFE, ..] or [> 0, 0, > 0, 0, > 0, 0, ..] => new UnicodeEncoding(
                bigEndian: false,
                byteOrderMark: false,
                throwOnInvalidBytes: true
            ),
            [0xFE, 0xFF, ..] or [0, > 0, 0, > 0, 0, > 0, ..] => new UnicodeEncoding(
                bigEndian: true,
                byteOrderMark: false,
                throwOnInvalidBytes: true
            ),
            _ => null,
        };

    private Stream OpenBytes() => IsGzipped ? new CheckedGzipStream(_open()) : _open();
}
