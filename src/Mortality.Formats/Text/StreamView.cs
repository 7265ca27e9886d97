namespace Mortality.Formats.Text;

/// <summary>A place of its own in a stream that others read too. Disposing it leaves that stream open.</summary>
internal sealed class StreamView(Stream shared) : ForwardStream
{
    public override bool CanSeek => true;

    public override long Length => shared.Length;

    public override long Position { get; set; }

    public override long Seek(long offset, SeekOrigin origin)
    {
        Position =
            offset
            + origin switch
            {
                SeekOrigin.Begin => 0,
                SeekOrigin.Current => Position,
                _ => Length,
            };
        return Position;
    }

    public override int Read(Span<byte> buffer)
    {
        shared.Position = Position;
        int read = shared.Read(buffer);
        Position += read;
        return read;
    }
}
