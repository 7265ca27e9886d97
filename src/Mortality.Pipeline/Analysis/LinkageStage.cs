using Microsoft.Extensions.Logging;
using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Domain.Packing;
using Mortality.Domain.Populations;
using Mortality.Linkage;
using Mortality.Linkage.Inference;
using Mortality.Linkage.Model;
using Mortality.Pipeline.Work;
using Mortality.Storage;

namespace Mortality.Pipeline.Analysis;

/// <summary>
/// Finds each death's birth, with the saved model while that still fits. Deaths at every age take part: a child's burial takes that birth out of the running.
/// A death is searched for again only when its record, the births or the model have changed. The competition for births is always run whole.
/// </summary>
internal sealed class LinkageStage(Population population, RecordShelf<BirthRecord> births, WorkFolder work, LinkageContext context, CancellationToken cancellation)
    : IDisposable
{
    // A segment is the work that a killed run loses; a batch keeps both the reader and the searchers busy.
    private const int SegmentDeaths = 100_000;
    private const int BatchDeaths = 2048;
    private const int LargeRegister = 1_000_000;

    // In segments. Such a search frees memory at its start and after each third.
    private const int LongSearch = 10;

    private readonly string _registerName = births.Digest.With(context.OptionsHash).Hex();
    private readonly WorkFolder _registers = work.Folder("register");
    private readonly WorkFolder _searches = work.Folder("searches");

    private Background<Register>? _register;
    private Background<SavedModel?>? _saved;
    private MappedArrays? _mapped;

    private Register Register => (_register ??= new(OpenRegister)).Result;

    /// <summary>Starts, on other threads, what does not need the roll.</summary>
    /// <param name="deaths">A digest of the death records. If they have all been searched for, the register may not be needed.</param>
    public void Prepare(ulong deaths, bool retrain)
    {
        _saved = retrain ? null : new(() => context.Models.LinkageModel(population.Name) is { } json ? new SavedModel(LinkageModel.FromJson(json), Digest.Of(json)) : null);
        if (births.Count > 0 && !_registers.Has(Searched(deaths)))
        {
            _register = new(OpenRegister);
        }
    }

    public void Dispose()
    {
        _register?.Dispose();
        _saved?.Dispose();
        _mapped?.Dispose();
        (_register, _saved, _mapped) = (null, null, null);
    }

    /// <returns>No model where there was nothing to link.</returns>
    public (Links Links, LinkageModel? Model) Link(Roll roll)
    {
        int named = roll.CountWith(Traits.HasName);
        SavedModel? saved = named > 0 && births.Count > 0 ? Model(roll, named) : null;
        string name = Digest.Of(_registerName).With(saved?.Digest ?? 0).Hex();
        _searches.KeepOnly(folder => folder == name);
        ulong Signature(int position) => roll[position].Content.With(population.IsCase(roll[position].ClaimedAge));

        Memo findings = new(_searches.Folder(name), roll.Ids, (position, signature) => signature == Signature(position));
        try
        {
            int[] due = saved is null ? [] : ByFamily(roll, Enumerable.Range(0, roll.Count).Where(position => !findings.Has(position) && roll[position].Has(Traits.HasName)));
            if (saved is not null && due.Length > 0)
            {
                Search(roll, due, saved.Model, findings, Signature);
            }

            Close(roll);
            findings.Tidy(inOrder: due.Length > 3 * SegmentDeaths);
            using (Stage.Start(context.Logger, population.Name, "competition"))
            {
                return (new Links(roll, births, findings, saved?.Model.BirthsLeft ?? 1, context.Options), saved?.Model);
            }
        }
        catch
        {
            findings.Dispose();
            throw;
        }
    }

    private string Searched(ulong deaths) => $"{_registerName}-{deaths.Hex()}";

    private Register OpenRegister()
    {
        using Stage stage = Stage.Start(context.Logger, population.Name, "register");
        if (!_registers.Has(_registerName))
        {
            Build();
            ReleaseMemory();
        }

        using FileStream saved = _registers.Read(_registerName);
        return new Register(_mapped = new MappedArrays(saved), context.Options, cancellation);
    }

    // Beside a large register, garbage that the collector would leave for later is what decides the run's memory.
    private void ReleaseMemory()
    {
        if (births.Count > LargeRegister)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }
    }

    // From here on the register is used where it lies, in pages that the system can take back.
    private void Build()
    {
        _registers.KeepOnly(_ => false);
        Register register = new(births.All(), context.Options, cancellation);
        _registers.Write(_registerName, register.Save);
    }

    private void Close(Roll roll)
    {
        Dispose();
        _registers.KeepOnly(name => name == _registerName);
        _registers.Write(Searched(roll.Records.Digest), _ => { });
    }

    private SavedModel Model(Roll roll, int named)
    {
        if (_saved?.Result is { } saved && !saved.Model.IsOutgrown(named, births.Count))
        {
            return saved;
        }

        context.Logger.Learning(population.Name);
        Register register = Register;
        using Stage stage = Stage.Start(context.Logger, population.Name, "learning");
        LinkageModel model = Learning.From(register, roll.NamedRecords().ReadAhead(cancellation).Select(register.Reader.Read)) with { CasesByAge = Docket.CasesByAge(roll, population) };
        string json = model.ToJson();
        context.Models.SaveLinkageModel(population.Name, json, context.Clock.GetUtcNow().UtcDateTime);
        return new SavedModel(model, Digest.Of(json));
    }

    // Relatives lead to the same names and births, which are then still in the processor's cache.
    private static int[] ByFamily(Roll roll, IEnumerable<int> positions)
    {
        ulong[] keys = [.. positions.Select(position => ((ulong)roll[position].Family << 32) | (uint)position)];
        Array.Sort(keys);
        return Array.ConvertAll(keys, key => (int)key);
    }

    // The search has no use for an id, and hashing one for a record that has none takes time.
    private static DeathRecord RecordAt(Roll roll, int position) => roll.Read(position).Record with { Id = "" };

    private void Search(Roll roll, int[] due, LinkageModel model, Memo findings, Func<int, ulong> signature)
    {
        context.Logger.Linking(population.Name, due.Length, births.Count);
        Register register = Register;
        using Stage stage = Stage.Start(context.Logger, population.Name, "search");
        Searcher searcher = new(register, model);
        Packer packer = new();
        int segments = due.Length / SegmentDeaths;
        foreach ((int done, int[] slice) in due.Chunk(SegmentDeaths).Index())
        {
            if (segments >= LongSearch && done % (segments / 3) == 0)
            {
                ReleaseMemory();
            }

            IEnumerable<Findings> found = slice.Select(position => (register.Reader.Read(RecordAt(roll, position)), population.IsCase(roll[position].ClaimedAge)))
                .ReadAhead(cancellation).Chunk(BatchDeaths).SelectMany(searcher.Search);
            packer.Clear();
            Range[] packed = [.. found.Select(result => packer.Length..packer.PutFindings(result).Length)];
            Array.Sort(slice, packed);
            findings.Add(slice.Select((position, i) => (position, signature(position), packer.Memory[packed[i]])));
        }
    }

    private sealed record SavedModel(LinkageModel Model, ulong Digest);
}

/// <param name="OptionsHash">Changes with whatever of the options bears on a search.</param>
internal sealed record LinkageContext(LinkageOptions Options, string OptionsHash, PopulationStore Models, TimeProvider Clock, ILogger Logger);
