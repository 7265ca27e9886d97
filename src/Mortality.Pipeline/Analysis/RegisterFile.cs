using Mortality.Domain.Documents;
using Mortality.Domain.Packing;
using Mortality.Linkage;
using Mortality.Pipeline.Work;

namespace Mortality.Pipeline.Analysis;

/// <summary>A population's births, folded and indexed once, in a file that any node can use where it lies.</summary>
internal sealed class RegisterFile(RecordShelf<BirthRecord> births, WorkFolder work, LinkageContext context)
{
    private const int Large = 1_000_000;

    private readonly WorkFolder _folder = FolderIn(work);

    public string Name { get; } = births.Digest.With(context.OptionsHash).Hex();

    /// <param name="work">The population's folder.</param>
    public static WorkFolder FolderIn(WorkFolder work) => work.Folder("register");

    /// <param name="deaths">A digest of the death records.</param>
    public bool WasSearchedFor(ulong deaths) => _folder.Has(Mark(deaths));

    /// <summary>Also removes any older register.</summary>
    public void MarkSearched(ulong deaths)
    {
        _folder.KeepOnly(name => name == Name);
        _folder.Write(Mark(deaths), _ => { });
    }

    /// <summary>Builds it if it is not there.</summary>
    public OpenRegister Open(CancellationToken cancellation)
    {
        if (!_folder.Has(Name))
        {
            Build(cancellation);
            ReleaseMemory();
        }

        return new OpenRegister(_folder, Name, context.Options, cancellation);
    }

    /// <summary>Beside a large register, garbage that the collector would leave for later is what decides the run's memory.</summary>
    public void ReleaseMemory()
    {
        if (births.Count > Large)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }
    }

    private string Mark(ulong deaths) => $"{Name}-{deaths.Hex()}";

    private void Build(CancellationToken cancellation)
    {
        _folder.KeepOnly(_ => false);
        Register register = new(births.All(), context.Options, cancellation);
        _folder.Write(Name, register.Save);
    }
}

/// <summary>A register's file, in pages that the system can take back.</summary>
internal sealed class OpenRegister : IDisposable
{
    private readonly MappedArrays _mapped;

    public OpenRegister(WorkFolder folder, string name, LinkageOptions options, CancellationToken cancellation)
    {
        using FileStream saved = folder.Read(name);
        _mapped = new MappedArrays(saved);
        try
        {
            Register = new Register(_mapped, options, cancellation);
        }
        catch
        {
            _mapped.Dispose();
            throw;
        }
    }

    public Register Register { get; }

    public void Dispose() => _mapped.Dispose();
}
