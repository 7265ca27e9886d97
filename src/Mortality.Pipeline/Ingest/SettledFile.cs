namespace Mortality.Pipeline.Ingest;

/// <summary>Another program is at work on the file, so trying later may succeed.</summary>
/// <param name="wait">How long it must at least be left alone.</param>
internal sealed class FileBusyException(string message, TimeSpan wait = default) : IOException(message)
{
    public TimeSpan Wait => wait;
}

/// <summary>An open file that nothing seems to be writing to, and that can tell if something does.</summary>
internal sealed class SettledFile : IDisposable
{
    private readonly (long Length, DateTime Written) _stamp;

    private SettledFile(FileStream stream)
    {
        Stream = stream;
        _stamp = Stamp();
    }

    public FileStream Stream { get; }

    /// <exception cref="FileBusyException">It is locked, or was changed less than <paramref name="settleTime"/> ago.</exception>
    public static SettledFile Open(string path, TimeSpan settleTime, TimeProvider clock)
    {
        SettledFile file;
        try
        {
            file = new SettledFile(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read));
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

    public void Dispose() => Stream.Dispose();

    private (long, DateTime) Stamp() => (Stream.Length, File.GetLastWriteTimeUtc(Stream.SafeFileHandle));
}
