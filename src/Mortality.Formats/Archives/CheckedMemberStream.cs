using System.IO.Compression;
using System.IO.Hashing;
using Mortality.Formats.Text;

namespace Mortality.Formats.Archives;

/// <summary>
/// Unpacks a member of a zip archive, and checks its length and checksum, which <see cref="ZipArchive"/> does not.
/// </summary>
internal sealed class CheckedMemberStream : ForwardStream
{
    private readonly ZipArchiveEntry _entry;
    private readonly Stream _bytes;
    private readonly Crc32 _checksum = new();
    private long _length;

    public CheckedMemberStream(ZipArchiveEntry entry)
    {
        Limits.CheckUnpacked(entry.CompressedLength, entry.Length);
        _entry = entry;
        try
        {
            _bytes = entry.IsEncrypted
                ? throw new UnreadableFileException("it is protected by a password; unpack it")
                : entry.Open();
        }
        catch (Exception error) when (Zip.IsDamage(error))
        {
            throw new UnreadableFileException(
                "the zip data is damaged, or packed by another method than Deflate; unpack it, or download it again"
            );
        }
    }

    public override int Read(Span<byte> buffer)
    {
        int read;
        try
        {
            read = _bytes.Read(buffer);
        }
        catch (Exception error) when (Zip.IsDamage(error))
        {
            throw Corrupt();
        }

        _checksum.Append(buffer[..read]);
        _length += read;
        bool wrong =
            _length == _entry.Length
                ? _checksum.GetCurrentHashAsUInt32() != _entry.Crc32
                : _length > _entry.Length || (read == 0 && !buffer.IsEmpty);
        if (wrong)
        {
            throw Corrupt();
        }

        return read;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _bytes.Dispose();
        }

        base.Dispose(disposing);
    }

    private static UnreadableFileException Corrupt() =>
        new("the zip data is corrupt, as its checksum shows; copy or download the file again");
}
