using Mortality.Pipeline;
using Mortality.Pipeline.Cache;
using Mortality.Pipeline.Linking;

namespace Mortality.Service.Sharing;

/// <summary>
/// Searches for slices, one at a time. Opening a large register takes longer than a slice, so it stays open until none
/// has come for a while.
/// </summary>
internal sealed class SliceWorker : IDisposable
{
    private static readonly TimeSpan Idle = TimeSpan.FromSeconds(5);

    private readonly Lock _gate = new();
    private readonly ITimer _closer;
    private OpenSearch? _open;

    public SliceWorker(TimeProvider clock) =>
        _closer = clock.CreateTimer(_ => CloseIfIdle(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);

    public void Search(RunContext run, SliceItem item, CancellationToken cancellation)
    {
        ExportedSlice slice = new(run.Cache.FolderOf(item.Population), item.Address);
        lock (_gate)
        {
            try
            {
                if (_open is null || _open.Id != slice.SearchId)
                {
                    Close();
                    _open = Open(run, item.Population, slice);
                }

                slice.Search(_open.Search, cancellation);
            }
            finally
            {
                _closer.Change(Idle, Timeout.InfiniteTimeSpan);
            }
        }
    }

    public void Dispose()
    {
        lock (_gate)
        {
            _closer.Dispose();
            Close();
        }
    }

    private static OpenSearch Open(RunContext run, string population, ExportedSlice slice)
    {
        SavedModel? saved = SavedModel.Read(run.Populations, population);
        if (saved is null || !slice.WasCutFor(saved))
        {
            throw new InvalidOperationException("The linkage model has changed since the slice was cut.");
        }

        // The register outlives this slice, so it does not take the slice's cancellation. A stop interrupts the reading
        // of the deaths.
        OpenRegister register = slice.OpenRegister(run.LinkageOptions, CancellationToken.None);
        return new OpenSearch(slice.SearchId, register, new SliceSearch(register.Register, saved.Model));
    }

    private void CloseIfIdle()
    {
        if (_gate.TryEnter())
        {
            try
            {
                Close();
            }
            finally
            {
                _gate.Exit();
            }
        }
    }

    private void Close()
    {
        _open?.Register.Dispose();
        _open = null;
    }

    private sealed record OpenSearch(string Id, OpenRegister Register, SliceSearch Search);
}
