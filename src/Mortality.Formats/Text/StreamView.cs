namespace Mortality.Formats.Text;

/// <summary>Reads a seekable stream from a position of its own, and leaves it open.</summary>
internal sealed class StreamView(Stream shared, long position) : ForwardStream
{
    public static Func<Stream> Opener(Stream shared)
    {
        long start = shared.Position;
        return () => new StreamView(shared, start);
    }

    public override int Read(Span<byte> buffer)
    {
        shared.Position = position;
        int read = shared.Read(buffer);
        position += read;
        return read;
    }
}
