using Mortality.Domain.Documents;
using Mortality.Linkage;
using Mortality.Linkage.Updating;
using Mortality.Storage;

namespace Mortality.Pipeline.Cache;

/// <param name="From">The name of the register that this one was made from.</param>
internal sealed record UpdatedRegister(string From, RegisterChanges Changes);

/// <summary>
/// A population's births and marriages, folded and indexed once, in a file that any process can map into memory. When
/// they change, the new file is made from the old one.
/// </summary>
internal sealed class RegisterCache : IRegisterCache, IDisposable
{
    private const int LargeRegister = 1_000_000;

    private readonly RunContext _run;
    private readonly string _population;
    private readonly RecordSet<BirthRecord> _births;
    private readonly CurrentExtract[] _evidence;
    private readonly CancellationToken _cancellation;
    private readonly WorkFolder _folder;

    // An empty file of this name says that all these death records have been searched for in this register.
    private readonly string _searchedMark;
    private BackgroundTask<Register>? _opening;
    private OpenRegister? _open;
    private OpenRegister? _old;
    private UpdatedRegister? _update;
    private (RegisterSources Sources, Register Register)? _unsaved;
    private BackgroundTask<bool>? _saving;

    /// <param name="deaths">The signature of the death records.</param>
    public RegisterCache(
        RunContext run,
        PopulationInputs inputs,
        Signature deaths,
        RecordSet<BirthRecord> births,
        CancellationToken cancellation
    )
    {
        _run = run;
        _population = inputs.Name;
        _births = births;
        _evidence = [.. inputs.Extracts.Where(current => current.Extract.Kind == RecordKind.Evidence)];
        _cancellation = cancellation;
        _folder = FolderIn(run.Cache.FolderOf(inputs.Name));
        Name = _evidence
            .Aggregate(births.Signature.With(run.Config.Hash), (all, current) =>
                all.With(RecordCache.NameOf(current.Extract))
            )
            .ToString();
        _searchedMark = $"{Name}-{deaths}";
    }

    /// <summary>Of its file. It changes with the births, the evidence and <c>config/</c>.</summary>
    public string Name { get; }

    public static WorkFolder FolderIn(WorkFolder population) => population.Folder("register");

    public StageTimer Time(string stage) => new(_run.Logger, _population, stage);

    public void StartOpening()
    {
        if (_births.Count > 0 && !_folder.Has(_searchedMark))
        {
            _opening ??= new BackgroundTask<Register>(OpenFile);
        }
    }

    public Register Open()
    {
        _opening ??= new BackgroundTask<Register>(OpenFile);
        return _opening.Result;
    }

    /// <summary>
    /// How it differs from the last one, if it has just been made from that. Good until <see cref="CloseOld"/>.
    /// </summary>
    public UpdatedRegister? Update()
    {
        if (_opening is not null)
        {
            Open();
        }

        return _update;
    }

    public void Close()
    {
        _opening?.Dispose();
        _opening = null;
        CloseOld();
        _open?.Dispose();
        _open = null;
    }

    public void CloseOld()
    {
        _update = null;
        _old?.Dispose();
        _old = null;
    }

    public void ReleaseMemory()
    {
        if (_births.Count > LargeRegister)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }
    }

    /// <summary>
    /// Writes the file of a register that was updated in memory. No other thread may be reading deaths through it.
    /// </summary>
    public void Save()
    {
        if (_unsaved is var (sources, register))
        {
            OpenRegister.Write(_folder, Name, sources, register);
            _unsaved = null;
        }
    }

    /// <summary>Also closes it, and removes any older register. Its file is written while the run goes on.</summary>
    public void MarkSearched()
    {
        Close();
        _saving = new BackgroundTask<bool>(() =>
        {
            Save();
            _folder.KeepOnly(name => name == Name);
            _folder.Write(_searchedMark, _ => { });
            return true;
        });
    }

    /// <summary>Throws what writing the file threw.</summary>
    public void WaitUntilSaved() => _ = _saving?.Result;

    public void Dispose()
    {
        _saving?.Dispose();
        Close();
    }

    private Register OpenFile()
    {
        using StageTimer timer = Time("register");
        if (!_folder.Has(Name))
        {
            RegisterSources sources = new(Signature.OfText(_run.Config.Hash), _births.Spans);
            IEnumerable<EvidenceRecord> documents = _run.Extracts.Read<EvidenceRecord>(_evidence, _cancellation);
            if (Updated(sources, documents) is { } updated)
            {
                // It is used as it lies in memory, since opening its file takes half as long as making it.
                _unsaved = (sources, updated);
                return updated;
            }

            Build(sources, documents);
            ReleaseMemory();
        }

        _open = new OpenRegister(_folder, Name, _run.LinkageOptions, _cancellation);
        return _open.Register;
    }

    // Null where there is no earlier register that will serve.
    private Register? Updated(RegisterSources sources, IEnumerable<EvidenceRecord> documents)
    {
        // The name of a mark, or of a file that was being written, is longer.
        if (_folder.Names().FirstOrDefault(name => name.Length == Name.Length && _folder.Has(name)) is not { } oldName)
        {
            return null;
        }

        _old = new OpenRegister(_folder, oldName, _run.LinkageOptions, _cancellation);
        if (_old.Sources.Config != sources.Config || !RegisterUpdate.IsPossible(_old.Register, _births.Count))
        {
            CloseOld();
            return null;
        }

        _folder.KeepOnly(name => name == oldName);
        (Register updated, RegisterChanges? changes) = RegisterUpdate.Run(
            _old.Register,
            _old.Sources.FilesOf(_births),
            documents
        );
        _update = changes is null ? null : new UpdatedRegister(oldName, changes);
        return updated;
    }

    private void Build(RegisterSources sources, IEnumerable<EvidenceRecord> documents)
    {
        _folder.KeepOnly(_ => false);
        OpenRegister.Write(
            _folder,
            Name,
            sources,
            new Register(_births.All(), documents, _run.LinkageOptions, keepRepeats: false, _cancellation)
        );
    }
}
