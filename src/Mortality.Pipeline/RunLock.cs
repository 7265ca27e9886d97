using Mortality.Storage;
using Mortality.Storage.Locks;

namespace Mortality.Pipeline;

/// <summary>The right to change a study's facts, caches and releases. One process has it at a time.</summary>
internal static class RunLock
{
    /// <exception cref="IOException">Another run holds it.</exception>
    public static IDisposable Take(StudyDatabase database, CancellationToken cancellation) =>
        database.Locks.TryTake(StudyLocks.Run, cancellation)
        ?? throw new IOException($"Another run is at work in {database.Place}. Wait for it to end, then run again.")
        {
            Data = { [StudyLocks.Run] = true },
        };

    /// <summary>Another run holds it, or has taken it over.</summary>
    public static bool IsRefusal(Exception error) => error.Data.Contains(StudyLocks.Run) || Fence.IsBreach(error);

    public static bool IsHeld(StudyDatabase database) => database.Locks.CountHeld(StudyLocks.Run) > 0;
}
