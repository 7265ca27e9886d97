using System.IO.Compression;

namespace Mortality.Formats.Text;

/// <summary>
/// Unpacks gzip, and refuses a file that is cut short, which <see cref="GZipStream"/> takes for a whole one.
/// When the file ends, the decoder is fed one more gzip member. It unpacks that only if the last one was complete.
/// </summary>
internal sealed class CheckedGzipStream : ForwardStream
{
    private static readonly byte[] PackedProbe = Pack(Probe);

    private readonly CompressedInput _feed;
    private readonly GZipStream _gzip;
    private readonly Stream _packed;
    private long _unpacked;
    private bool _ended;

    public CheckedGzipStream(Stream packed)
    {
        _packed = packed;
        _feed = new CompressedInput { Source = packed };
        _gzip = new GZipStream(_feed, CompressionMode.Decompress);
    }

    private static ReadOnlySpan<byte> Probe => "end of the extract"u8;

    public static bool Starts(ReadOnlySpan<byte> bytes) => bytes is [0x1F, 0x8B, ..];

    public override int Read(Span<byte> buffer)
    {
        if (_ended || buffer.IsEmpty)
        {
            return 0;
        }

        int read;
        try
        {
            read = _gzip.Read(buffer);
        }
        catch (InvalidDataException)
        {
            throw new UnreadableFileException("the gzip data is corrupt; copy or download the file again");
        }

        _unpacked += read;
        Limits.CheckUnpacked(_feed.BytesRead, _unpacked);
        _ended = read == 0;
        if (!_ended || UnpacksProbe())
        {
            return read;
        }

        throw new UnreadableFileException(
            "the gzip data is truncated, or damaged at its end; copy or download the file again"
        );
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _gzip.Dispose();
            _feed.Dispose();
            _packed.Dispose();
        }

        base.Dispose(disposing);
    }

    private static byte[] Pack(ReadOnlySpan<byte> bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionMode.Compress))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }

    private bool UnpacksProbe()
    {
        _feed.Source = new MemoryStream(PackedProbe);
        Span<byte> unpacked = stackalloc byte[Probe.Length + 1];
        try
        {
            return unpacked[.._gzip.ReadAtLeast(unpacked, unpacked.Length, throwOnEndOfStream: false)]
                .SequenceEqual(Probe);
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }

    private sealed class CompressedInput : ForwardStream
    {
        public required Stream Source { get; set; }

        public long BytesRead { get; private set; }

        public override int Read(Span<byte> buffer)
        {
            int read = Source.Read(buffer);
            BytesRead += read;
            return read;
        }
    }
}
