namespace Mortality.Pipeline;

internal static class FileLocks
{
    // EWOULDBLOCK on Linux and on macOS; a sharing violation and a lock violation on Windows.
    public static bool IsHeldByAnother(IOException error) => error.HResult is 11 or 35 or unchecked((int)0x80070020) or unchecked((int)0x80070021);

    /// <summary>Held until disposed. The system frees it when the process dies, so it is never stale.</summary>
    /// <exception cref="IOException">Another run holds it.</exception>
    public static IDisposable TakeRunLock(string dataFolder)
    {
        try
        {
            return new FileStream(Path.Combine(dataFolder, "run.lock"), FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException error) when (IsHeldByAnother(error))
        {
            throw new IOException($"Another run is at work in {Path.GetFullPath(dataFolder)}. Wait for it to end, then run again.", error);
        }
    }
}
