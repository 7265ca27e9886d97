namespace Mortality.Storage.Locks;

/// <summary>The locks of a study on one machine: a file each, in its data folder.</summary>
internal sealed class FileLocks(string folder) : IStudyLocks
{
    private const string Ending = ".lock";
    private const int Tries = 10;
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(20);

    // EWOULDBLOCK on Linux and on macOS; a sharing violation and a lock violation on Windows.
    public static bool IsHeldByAnother(IOException error) =>
        error.HResult is 11 or 35 or unchecked((int)0x80070020) or unchecked((int)0x80070021);

    /// <remarks>It tries several times, since <see cref="CountHeld"/> holds each file for an instant.</remarks>
    /// <exception cref="StorageException">The file system has no locks.</exception>
    public IDisposable? TryTake(string name, CancellationToken cancellation)
    {
        string path = Path.Combine(folder, name + Ending);
        for (int attempt = 0; attempt < Tries; attempt++)
        {
            try
            {
                return Take(path);
            }
            catch (IOException error) when (IsHeldByAnother(error))
            {
                Thread.Sleep(Pause);
            }
        }

        return null;
    }

    public int CountHeld(string prefix) =>
        Directory.Exists(folder) ? Directory.EnumerateFiles(folder, $"{prefix}*{Ending}").Count(IsHeld) : 0;

    private static bool IsHeld(string path)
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

    // Where the file system has no locks, .NET opens the file all the same. Only a second try shows that.
    private FileStream Take(string path)
    {
        FileStream file = new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        if (IsHeld(path))
        {
            return file;
        }

        file.Dispose();
        throw new StorageException(
            $"Files in {Path.GetFullPath(folder)} cannot be locked, so two runs could spoil the study. "
                + "With SQLite the data folder must be on a local disk, "
                + "and DOTNET_SYSTEM_IO_DISABLEFILELOCKING must not be set."
        );
    }
}
