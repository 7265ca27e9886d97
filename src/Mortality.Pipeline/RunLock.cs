using Mortality.Storage;

namespace Mortality.Pipeline;

/// <summary>The right to change a study's facts, caches and releases. One process has it at a time.</summary>
internal sealed class RunLock(IDisposable file, IDisposable? database) : IDisposable
{
    private const string FileName = "run.lock";

    /// <param name="database">If given, runs of other data folders on that database are kept out too.</param>
    /// <exception cref="IOException">Another run holds it.</exception>
    public static RunLock Take(
        string dataFolder,
        StudyDatabase? database = null,
        CancellationToken cancellation = default
    )
    {
        FileStream file = FileLocks.TryTake(Path.Combine(dataFolder, FileName))
            ?? throw Refusal(Path.GetFullPath(dataFolder));
        try
        {
            return new RunLock(
                file,
                database is null ? null : database.TryReserve(cancellation) ?? throw Refusal(database.Place)
            );
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    public static bool IsRefusal(Exception error) => error.Data.Contains(FileName);

    public static bool IsHeld(string dataFolder) => FileLocks.IsHeld(Path.Combine(dataFolder, FileName));

    public void Dispose()
    {
        using (file)
        {
            database?.Dispose();
        }
    }

    private static IOException Refusal(string place) =>
        new($"Another run is at work in {place}. Wait for it to end, then run again.") { Data = { [FileName] = true } };
}
