using Microsoft.Extensions.Logging;
using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Domain.Packing;
using Mortality.Domain.Populations;
using Mortality.Linkage;
using Mortality.Linkage.Inference;
using Mortality.Linkage.Model;
using Mortality.Pipeline.Sharing;
using Mortality.Pipeline.Work;
using Mortality.Storage;

namespace Mortality.Pipeline.Analysis;

/// <summary>
/// Finds each death's birth, with the saved model while that still fits. Deaths at every age take part: a child's burial takes that birth out of the running.
/// A death is searched for again only when its record, the births or the model have changed. The competition for births is always run whole.
/// </summary>
internal sealed class LinkageStage(
    Population population,
    RecordShelf<BirthRecord> births,
    WorkFolder work,
    LinkageContext context,
    CancellationToken cancellation
) : IDisposable
{
    // The work that a killed run loses.
    private const int SegmentDeaths = 100_000;

    // In segments. Such a search frees memory at its start and after each third.
    private const int LongSearch = 10;

    private readonly RegisterFile _file = new(births, work, context);
    private readonly string _batch = $"slices-{Digest.Of(population.Name).Hex()}";

    private Background<OpenRegister>? _opening;
    private Background<SavedModel?>? _saved;
    private OpenRegister? _open;

    private Register Register => (_opening ??= new(OpenRegister)).Result.Register;

    /// <param name="work">The population's folder.</param>
    public static WorkFolder Searches(WorkFolder work) => work.Folder("searches");

    /// <summary>Starts, on other threads, what does not need the roll.</summary>
    /// <param name="deaths">A digest of the death records. If they have all been searched for, the register may not be needed.</param>
    public void Prepare(ulong deaths, bool retrain)
    {
        // If this population was another node's, the slices that it gave out are still coming in.
        context.Dispatcher?.Settle(_batch, cancellation);
        _saved = retrain ? null : new(() => SavedModel.Of(context.Models, population.Name));
        if (births.Count > 0 && !_file.WasSearchedFor(deaths))
        {
            _opening = new(OpenRegister);
        }
    }

    public void Dispose()
    {
        _opening?.Dispose();
        _saved?.Dispose();
        _open?.Dispose();
        (_opening, _saved, _open) = (null, null, null);
    }

    /// <returns>No model where there was nothing to link.</returns>
    public (Links Links, LinkageModel? Model) Link(Roll roll)
    {
        int named = roll.CountWith(Traits.HasName);
        SavedModel? saved = named > 0 && births.Count > 0 ? Model(roll, named) : null;
        string name = saved?.SearchName(_file.Name) ?? "none";
        Searches(work).KeepOnly(folder => folder == name);
        WorkFolder folder = Searches(work).Folder(name);

        Memo findings = new(folder, roll.Ids, (position, signature) => signature == Signature(roll, position));
        try
        {
            int[] due = saved is null
                ? []
                : ByFamily(
                    roll,
                    Enumerable
                        .Range(0, roll.Count)
                        .Where(position => !findings.Has(position) && roll[position].Has(Traits.HasName))
                );
            if (saved is not null && due.Length > 0)
            {
                context.Logger.Linking(population.Name, due.Length, births.Count);
                _ = Register;
                using Stage stage = Stage.Start(context.Logger, population.Name, "search");
                Search(roll, Share(roll, due, name, findings), saved.Model, folder, findings);
            }

            Dispose();
            _file.MarkSearched(roll.Records.Digest);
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

    // Relatives lead to the same names and births, which are then still in the processor's cache.
    private static int[] ByFamily(Roll roll, IEnumerable<int> positions)
    {
        ulong[] keys = [.. positions.Select(position => ((ulong)roll[position].Family << 32) | (uint)position)];
        Array.Sort(keys);
        return Array.ConvertAll(keys, key => (int)key);
    }

    private ulong Signature(Roll roll, int position) =>
        roll[position].Content.With(population.IsCase(roll[position].ClaimedAge));

    // The search has no use for an id, and hashing one for a record that has none takes time.
    private IEnumerable<Sought> Read(Roll roll, int[] positions) =>
        positions.Select(position => new Sought(
            roll[position].Id,
            Signature(roll, position),
            population.IsCase(roll[position].ClaimedAge),
            roll.Read(position).Record with
            {
                Id = "",
            }
        ));

    private OpenRegister OpenRegister()
    {
        using Stage stage = Stage.Start(context.Logger, population.Name, "register");
        return _open = _file.Open(cancellation);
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
        LinkageModel model = Learning.From(
            register,
            roll.NamedRecords().ReadAhead(cancellation).Select(register.Reader.Read)
        ) with
        {
            CasesByAge = Docket.CasesByAge(roll, population),
        };
        string json = model.ToJson();
        context.Models.SaveLinkageModel(population.Name, json, context.Clock.GetUtcNow().UtcDateTime);
        return new SavedModel(model, Digest.Of(json));
    }

    // Returns the deaths that are left to search for here.
    private int[] Share(Roll roll, int[] due, string search, Memo findings)
    {
        int slices = 1 + ((due.Length - 1) / context.SliceDeaths);
        if (context.Dispatcher?.WouldShare(slices) != true)
        {
            return due;
        }

        // This node's own jobs open the register for themselves.
        Dispose();
        _file.ReleaseMemory();
        string[] segments = [.. Enumerable.Range(0, slices).Select(_ => Memo.NewSegmentName())];
        Packer packer = new();
        context.Dispatcher.Share(
            _batch,
            due.Chunk(context.SliceDeaths)
                .Select(
                    (slice, i) =>
                        new SliceOrder(population.Name, i + 1, slices, _file.Name, search, segments[i])
                        {
                            Attachment = Sought.Pack(packer, Read(roll, slice)),
                        }
                ),
            cancellation
        );
        Array.ForEach(segments, findings.TakeIn);
        return Array.FindAll(due, position => !findings.Has(position));
    }

    private void Search(Roll roll, int[] due, LinkageModel model, WorkFolder folder, Memo findings)
    {
        SliceSearch? search = null;
        int segments = due.Length / SegmentDeaths;
        foreach ((int done, int[] slice) in due.Chunk(SegmentDeaths).Index())
        {
            search ??= new SliceSearch(Register, model);
            if (segments >= LongSearch && done % (segments / 3) == 0)
            {
                _file.ReleaseMemory();
            }

            string segment = Memo.NewSegmentName();
            search.Run(Read(roll, slice), folder, segment, cancellation);
            findings.TakeIn(segment);
        }
    }
}

/// <param name="OptionsHash">Changes with whatever of the options bears on a search.</param>
internal sealed record LinkageContext(
    LinkageOptions Options,
    string OptionsHash,
    PopulationStore Models,
    TimeProvider Clock,
    ILogger Logger
)
{
    /// <summary>Null where no search is shared.</summary>
    public Dispatcher? Dispatcher { get; init; }

    public int SliceDeaths { get; init; } = int.MaxValue;
}
