using Mortality.Domain.Packing;
using Mortality.Domain.Populations;
using Mortality.Linkage;
using Mortality.Linkage.Inference;
using Mortality.Pipeline.Linking;
using Mortality.Pipeline.Merging;

namespace Mortality.Pipeline.Cache;

/// <summary>The evidence for one death's candidates, left in the cache until it is read.</summary>
internal readonly struct CachedEvidence(SearchCache cache, DeathPosition death, Signature signature) : ISigned
{
    public Signature Signature => signature;

    /// <summary>By rank.</summary>
    public CandidateEvidence[] Read() => cache.ReadEvidence(death);
}

/// <summary>
/// Search results in a folder that is named after the register and the model. Within it, a result holds for as long as
/// its death's record does. When the births change, the results that they do not touch are carried to the new folder.
/// </summary>
internal sealed class SearchCache : ISearchCache, IDisposable
{
    // Deaths are searched for by family and read by id. With this many, the new segments interleave and are slow to
    // read.
    private const int ManyAdded = 300_000;

    private readonly Population _population;
    private readonly MergedDeaths _deaths;
    private readonly RegisterCache _register;
    private readonly string _name;
    private readonly WorkFolder _folder;
    private readonly ResultCache _results;
    private Packer _packer = new();
    private Signature[] _evidence = [];

    /// <param name="folder">The population's.</param>
    public SearchCache(
        WorkFolder folder,
        Population population,
        MergedDeaths deaths,
        RegisterCache register,
        SavedModel? model
    )
    {
        _population = population;
        _deaths = deaths;
        _register = register;
        _name = model is null ? "none" : NameOf(register.Name, model);
        _folder = AllIn(folder).Folder(_name);
        if (model is not null && AllIn(folder).Names().FirstOrDefault(name => name != _name) is { } earlier)
        {
            Carry(AllIn(folder), earlier, model);
        }

        AllIn(folder).KeepOnly(name => name == _name);
        _results = Open(_folder);
    }

    public static WorkFolder AllIn(WorkFolder population) => population.Folder("searches");

    public static string NameOf(string register, SavedModel model) =>
        Signature.OfText(register).With(model.Json).ToString();

    public bool Has(DeathPosition death) => _results.Has(death.Value);

    public void Add(DeathPosition[] deaths, IEnumerable<SearchResult> results)
    {
        string segment = ResultCache.NewSegmentName();
        SearchPacking.WriteSegment(_folder, segment, deaths.Select(KeyOf), results, _packer);
        _results.Import(segment);
    }

    public SliceAddress Export(DeathPosition[] deaths)
    {
        _register.Save();
        _packer.Clear();
        foreach (DeathPosition death in deaths)
        {
            ExportedSlice.Put(_packer, KeyOf(death), DeathToSearch.At(death, _deaths, _population));
        }

        SliceAddress address = new(_register.Name, _name, ResultCache.NewSegmentName());
        _folder.Write(address.Deaths, stream => stream.WriteArray(_packer.Written));
        return address;
    }

    public void Import(SliceAddress slice)
    {
        _results.Import(slice.Segment);
        _folder.Remove(slice.Deaths);
    }

    public CandidateTable Complete()
    {
        // The old one has grown to the size of a segment.
        _packer = new Packer();
        _register.MarkSearched();
        _results.Compact(always: _results.Added > ManyAdded);

        _evidence = new Signature[_deaths.Count];
        CandidateTable table = new(_deaths.Count, _deaths.Count + (_deaths.Count / 2));
        for (int index = 0; index < _deaths.Count; index++)
        {
            if (_results.Has(index))
            {
                _evidence[index] = SearchPacking.AddTo(table, _results.Read(index));
            }
            else
            {
                table.AddDeath(SearchResult.None.Absent);
            }
        }

        return table;
    }

    public CachedEvidence EvidenceOf(DeathPosition death) => new(this, death, _evidence[death.Value]);

    public CandidateEvidence[] ReadEvidence(DeathPosition death) =>
        Has(death) ? SearchPacking.TakeEvidence(_results.Read(death.Value)) : [];

    public void Dispose() => _results.Dispose();

    private ResultCache Open(WorkFolder folder) =>
        new(folder, _deaths.Ids, (index, signature) => signature == SignatureOf(new DeathPosition(index)));

    private void Carry(WorkFolder all, string earlier, SavedModel model)
    {
        // Opened first, while the register is still being made.
        using ResultCache old = Open(all.Folder(earlier));
        if (_register.Update() is { } update && NameOf(update.From, model) == earlier)
        {
            using StageTimer timer = _register.Time("carried searches");
            CarriedSearches carried = new(
                old,
                _deaths,
                death => KeyOf(new DeathPosition(death)),
                _register.Open(),
                update.Changes
            );
            carried.WriteTo(_folder, model.Model);
            _register.CloseOld();
        }
    }

    private ResultKey KeyOf(DeathPosition death) => new(_deaths[death].Id, SignatureOf(death));

    private Signature SignatureOf(DeathPosition death)
    {
        ref readonly MergedDeath merged = ref _deaths[death];
        return new Signature(merged.Content.Value).With(_population.IsCase(merged.ClaimedAge) ? 1 : 0);
    }
}
