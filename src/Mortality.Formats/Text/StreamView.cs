namespace Mortality.Formats.Text;

/// <summary>Reads a seekable stream from its start, with a position of its own, and leaves it open.</summary>
internal sealed class StreamView(Stream shared) : ForwardStream
{
    private long _position;

    public override int Read(Span<byte> buffer)
    {
        shared.Position = _position;
        int read = shared.Read(buffer);
        _position += read;
        return read;
    }
}
