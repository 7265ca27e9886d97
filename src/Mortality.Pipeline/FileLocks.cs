namespace Mortality.Pipeline;

/// <summary>Locks that the system frees when their process dies, so that none is ever stale.</summary>
internal static class FileLocks
{
    private const string RunLock = "run.lock";
    private const int Tries = 10;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(20);

    // EWOULDBLOCK on Linux and on macOS; a sharing violation and a lock violation on Windows.
    public static bool IsHeldByAnother(IOException error) => error.HResult is 11 or 35 or unchecked((int)0x80070020) or unchecked((int)0x80070021);

    /// <summary>Held until disposed.</summary>
    /// <exception cref="IOException">Another run holds it.</exception>
    public static IDisposable TakeRunLock(string dataFolder) => TryTake(Path.Combine(dataFolder, RunLock))
        ?? throw new IOException($"Another run is at work in {Path.GetFullPath(dataFolder)}. Wait for it to end, then run again.") { Data = { [RunLock] = true } };

    /// <summary>Whether this is the refusal of <see cref="TakeRunLock"/>.</summary>
    public static bool MetAnotherRun(Exception error) => error.Data.Contains(RunLock);

    public static bool IsRunUnderWay(string dataFolder) => IsHeld(Path.Combine(dataFolder, RunLock));

    /// <summary>Null when another holds it. It tries several times, since <see cref="IsHeld"/> holds the file for an instant.</summary>
    public static IDisposable? TryTake(string path)
    {
        for (int attempt = 0; attempt < Tries; attempt++)
        {
            try
            {
                return new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
            }
            catch (IOException error) when (IsHeldByAnother(error))
            {
                Thread.Sleep(Pause);
            }
        }

        return null;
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
}
