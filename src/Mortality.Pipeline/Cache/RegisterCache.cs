using Mortality.Domain.Documents;
using Mortality.Linkage;

namespace Mortality.Pipeline.Cache;

/// <summary>A population's births, folded and indexed once, in a file that any process can map into memory.</summary>
/// <param name="deaths">The signature of the death records.</param>
internal sealed class RegisterCache(
    RunContext run,
    string population,
    Signature deaths,
    RecordSet<BirthRecord> births,
    CancellationToken cancellation
) : IRegisterCache, IDisposable
{
    private const int LargeRegister = 1_000_000;

    private readonly WorkFolder _folder = FolderIn(run.Cache.FolderOf(population));
    private BackgroundTask<OpenRegister>? _opening;
    private OpenRegister? _open;

    /// <summary>Of its file. It changes with the births and with <c>config/</c>.</summary>
    public string Name { get; } = births.Signature.With(run.Config.Hash).ToString();

    // An empty file of this name says that all these death records have been searched for in this register.
    private string SearchedMark => $"{Name}-{deaths}";

    public static WorkFolder FolderIn(WorkFolder population) => population.Folder("register");

    public void StartOpening()
    {
        if (births.Count > 0 && !_folder.Has(SearchedMark))
        {
            _opening ??= new BackgroundTask<OpenRegister>(OpenFile);
        }
    }

    public Register Open()
    {
        _opening ??= new BackgroundTask<OpenRegister>(OpenFile);
        return _opening.Result.Register;
    }

    public void Close()
    {
        _opening?.Dispose();
        _opening = null;
        _open?.Dispose();
        _open = null;
    }

    public void ReleaseMemory()
    {
        if (births.Count > LargeRegister)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }
    }

    /// <summary>Also closes it, and removes any older register.</summary>
    public void MarkSearched()
    {
        Close();
        _folder.KeepOnly(name => name == Name);
        _folder.Write(SearchedMark, _ => { });
    }

    public void Dispose() => Close();

    private OpenRegister OpenFile()
    {
        using StageTimer timer = new(run.Logger, population, "register");
        if (!_folder.Has(Name))
        {
            Build();
            ReleaseMemory();
        }

        _open = new OpenRegister(_folder, Name, run.LinkageOptions, cancellation);
        return _open;
    }

    private void Build()
    {
        _folder.KeepOnly(_ => false);
        Register register = new(births.All(), run.LinkageOptions, cancellation);
        _folder.Write(Name, register.Save);
    }
}
