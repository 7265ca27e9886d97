using System.Security.Cryptography;
using Mortality.Storage.Locks;

namespace Mortality.Pipeline.Ingest;

/// <summary>Another program is at work on the file, so trying later may succeed.</summary>
/// <param name="wait">How long it must at least be left alone.</param>
internal sealed class FileBusyException(string message, TimeSpan wait = default) : IOException(message)
{
    public TimeSpan Wait => wait;
}

/// <summary>An open file that nothing seems to be writing to, and that can tell if something does.</summary>
internal sealed class StableFile : IDisposable
{
    private const int EndBytes = 1 << 16;

    private readonly (long Length, DateTime Written) _stamp;

    private StableFile(FileStream stream)
    {
        Stream = stream;
        _stamp = Stamp();
    }

    public FileStream Stream { get; }

    /// <exception cref="FileBusyException">
    /// It is locked, or was changed less than <paramref name="settleTime"/> ago.
    /// </exception>
    public static StableFile Open(string path, TimeSpan settleTime, TimeProvider clock)
    {
        StableFile file;
        try
        {
            file = new StableFile(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read));
        }
        catch (IOException error) when (FileLocks.IsHeldByAnother(error))
        {
            throw new FileBusyException("another program has locked it");
        }

        // A time in the future comes from another machine's clock, and says nothing.
        TimeSpan quiet = clock.GetUtcNow().UtcDateTime - file._stamp.Written;
        if (quiet >= TimeSpan.Zero && quiet < settleTime)
        {
            file.Dispose();
            throw new FileBusyException("it is still being written", settleTime - quiet);
        }

        return file;
    }

    /// <exception cref="FileBusyException">What was read may be a mixture of two versions.</exception>
    public void EnsureUnchanged()
    {
        if (Stamp() != _stamp)
        {
            throw new FileBusyException("it is still being written");
        }
    }

    /// <summary>Its length, its time and a hash of both its ends.</summary>
    public string Looks() =>
        $"{_stamp.Length} {_stamp.Written.Ticks} "
        + $"{Convert.ToHexString(SHA256.HashData([.. BytesAt(0, EndBytes), .. BytesAt(_stamp.Length - EndBytes, EndBytes)]))}";

    /// <summary>
    /// False for a zip or gzip file, whose checksum shows a cut. A zero ends a line of UTF-16, and 0x1A an old DOS
    /// file.
    /// </summary>
    public bool EndsInMidLine() =>
        BytesAt(0, 4) is not ([0x1F, 0x8B, ..] or [0x50, 0x4B, 3, 4])
        && BytesAt(_stamp.Length - 1, 1) is [not ((byte)'\n' or (byte)'\r' or 0 or 0x1A)];

    public void Dispose() => Stream.Dispose();

    private byte[] BytesAt(long offset, int count)
    {
        byte[] bytes = new byte[count];
        return bytes[..RandomAccess.Read(Stream.SafeFileHandle, bytes, Math.Max(0, offset))];
    }

    private (long, DateTime) Stamp() => (Stream.Length, File.GetLastWriteTimeUtc(Stream.SafeFileHandle));
}
