namespace Mortality.Pipeline.Work;

/// <summary>Work that the next stages do not wait for, such as writing. Disposing waits for all of it.</summary>
internal sealed class Chores : IDisposable
{
    private readonly List<Background<bool>> _started = [];

    public void Start(Action chore) =>
        _started.Add(
            new Background<bool>(() =>
            {
                chore();
                return true;
            })
        );

    /// <summary>Throws what a chore threw.</summary>
    public void Finish() => _started.ForEach(chore => _ = chore.Result);

    public void Dispose() => _started.ForEach(chore => chore.Dispose());
}
