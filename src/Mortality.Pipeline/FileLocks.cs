namespace Mortality.Pipeline;

/// <summary>Locks that the system frees when their process dies, so that none is ever stale.</summary>
internal static class FileLocks
{
    private const int Tries = 10;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(20);
    private static readonly TimeSpan LongPause = TimeSpan.FromMilliseconds(200);

    // EWOULDBLOCK on Linux and on macOS; a sharing violation and a lock violation on Windows.
    public static bool IsHeldByAnother(IOException error) =>
        error.HResult is 11 or 35 or unchecked((int)0x80070020) or unchecked((int)0x80070021);

    /// <summary>
    /// Null when another holds it. It tries several times, since <see cref="IsHeld"/> holds the file for an instant.
    /// </summary>
    public static FileStream? TryTake(string path, FileMode mode = FileMode.OpenOrCreate)
    {
        for (int attempt = 0; attempt < Tries; attempt++)
        {
            try
            {
                return new FileStream(path, mode, FileAccess.ReadWrite, FileShare.None);
            }
            catch (IOException error) when (IsHeldByAnother(error))
            {
                Thread.Sleep(Pause);
            }
        }

        return null;
    }

    public static FileStream WaitFor(string path, CancellationToken cancellation) =>
        WaitFor(path, FileMode.OpenOrCreate, cancellation);

    /// <summary>Null when the file is not there, or goes meanwhile.</summary>
    public static FileStream? WaitForExisting(string path, CancellationToken cancellation)
    {
        try
        {
            return WaitFor(path, FileMode.Open, cancellation);
        }
        catch (IOException error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            return null;
        }
    }

    public static bool IsHeld(string path)
    {
        try
        {
            File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.Read).Dispose();
            return false;
        }
        catch (IOException error)
        {
            return IsHeldByAnother(error);
        }
    }

    private static FileStream WaitFor(string path, FileMode mode, CancellationToken cancellation)
    {
        while (true)
        {
            if (TryTake(path, mode) is { } held)
            {
                return held;
            }

            cancellation.WaitHandle.WaitOne(LongPause);
            cancellation.ThrowIfCancellationRequested();
        }
    }
}
