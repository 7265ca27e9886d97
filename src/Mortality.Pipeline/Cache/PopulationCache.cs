using System.Text.Json;
using Mortality.Domain.Documents;
using Mortality.Pipeline.Linking;
using Mortality.Pipeline.Merging;
using Mortality.Pipeline.Validating;

namespace Mortality.Pipeline.Cache;

/// <summary>A population's caches, as files in its work folder.</summary>
internal sealed class PopulationCache : IPopulationCache
{
    // The end of a study's window moves every month, and no case depends on it.
    private static readonly string[] NoBearingOnVerdicts = ["deathsTo", "note", "centre"];

    private readonly RunContext _run;
    private readonly PopulationInputs _inputs;
    private readonly WorkFolder _folder;
    private RecordSet<DeathRecord>? _deaths;
    private RecordSet<BirthRecord>? _births;
    private RegisterCache? _register;
    private SearchCache? _searches;
    private CaseCache? _cases;

    public PopulationCache(RunContext run, PopulationInputs inputs, CancellationToken cancellation)
    {
        _run = run;
        _inputs = inputs;
        _folder = run.Cache.FolderOf(inputs.Name);
        _deaths = run.Cache.Records.Deaths(inputs.Extracts, cancellation);
        _births = run.Cache.Records.Births(inputs.Extracts, cancellation);
        _register = new RegisterCache(run, inputs, _deaths.Signature, _births, cancellation);
    }

    public RecordSet<DeathRecord> Deaths => _deaths ?? throw Closed();

    public RecordSet<BirthRecord> Births => _births ?? throw Closed();

    public IRegisterCache Register => _register ?? throw Closed();

    public ISearchCache OpenSearches(MergedDeaths deaths, SavedModel? model)
    {
        _searches = new SearchCache(_folder, _inputs.Settings.Population, deaths, _register ?? throw Closed(), model);
        return _searches;
    }

    public ICaseCache OpenCases(CaseSet cases)
    {
        var protocol = _inputs.Settings.Values.Where(setting => !NoBearingOnVerdicts.Contains(setting.Key));
        string settings = JsonSerializer.Serialize(new { protocol, _run.Settings.Validation });
        Signature rules = Signature.OfText(WorkFolder.Build).With(_run.Config.Hash).With(settings);
        _cases = new CaseCache(_folder.Folder("cases"), _inputs, cases, rules);
        return _cases;
    }

    public void CloseRecords()
    {
        _register?.WaitUntilSaved();
        CloseFiles();
    }

    private void CloseFiles()
    {
        // First, since it may still be reading the births on another thread.
        _register?.Dispose();
        _register = null;
        _searches?.Dispose();
        _searches = null;
        _births?.Dispose();
        _births = null;
        _deaths?.Dispose();
        _deaths = null;
    }

    public void Dispose()
    {
        CloseFiles();
        _cases?.Dispose();
    }

    private static ObjectDisposedException Closed() => new(nameof(PopulationCache));
}
