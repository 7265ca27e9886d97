using Mortality.Pipeline.Analysis;
using Mortality.Pipeline.Work;

namespace Mortality.Pipeline.Sharing;

/// <summary>Searches for slices one at a time. Opening a large register takes longer than a slice, so it stays open until none has come for a while.</summary>
internal sealed class SliceBench : IDisposable
{
    private static readonly TimeSpan Idle = TimeSpan.FromSeconds(5);

    private readonly Lock _gate = new();
    private readonly ITimer _closer;
    private (string Folder, OpenRegister Register, SliceSearch Search)? _open;

    public SliceBench(TimeProvider clock) =>
        _closer = clock.CreateTimer(_ => CloseIfIdle(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);

    /// <param name="work">The population's folder.</param>
    public void Search(SliceOrder slice, LinkageContext linkage, WorkFolder work, CancellationToken cancellation)
    {
        WorkFolder findings = LinkageStage.Searches(work).Folder(slice.Search);
        lock (_gate)
        {
            try
            {
                if (_open?.Folder != findings.Path)
                {
                    Close();
                    _open = Open(slice, linkage, work, findings.Path);
                }

                _open.Value.Search.Run(Sought.Unpack(slice.Attachment), findings, slice.Segment, cancellation);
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

    private static (string, OpenRegister, SliceSearch) Open(
        SliceOrder slice,
        LinkageContext linkage,
        WorkFolder work,
        string folder
    )
    {
        SavedModel model =
            SavedModel.Of(linkage.Models, slice.Population) is { } saved
            && saved.SearchName(slice.Register) == slice.Search
                ? saved
                : throw new InvalidOperationException("The linkage model has changed since the slice was cut.");

        // It outlives this slice, whose reader is what a stop interrupts.
        OpenRegister register = new(
            RegisterFile.FolderIn(work),
            slice.Register,
            linkage.Options,
            CancellationToken.None
        );
        return (folder, register, new SliceSearch(register.Register, model.Model));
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
}
