namespace Mortality.Storage.Locks;

/// <summary>Named locks among all the processes of a study. One whose process has died is free.</summary>
internal interface IStudyLocks
{
    /// <summary>Null when another holds it.</summary>
    IDisposable? TryTake(string name, CancellationToken cancellation);

    /// <summary>How many are held of those whose name starts so.</summary>
    int CountHeld(string prefix);
}

internal static class StudyLocks
{
    public const string Run = "run";

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(200);

    public static IDisposable WaitFor(this IStudyLocks locks, string name, CancellationToken cancellation)
    {
        while (true)
        {
            if (locks.TryTake(name, cancellation) is { } held)
            {
                return held;
            }

            cancellation.WaitHandle.WaitOne(Pause);
            cancellation.ThrowIfCancellationRequested();
        }
    }
}
