using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Linkage;
using Mortality.Linkage.Inference;
using Mortality.Linkage.Model;
using Mortality.Pipeline.Cache;
using Mortality.Pipeline.Merging;

namespace Mortality.Pipeline.Linking;

/// <summary>
/// Finds each death's birth, with the saved model while that still fits. Deaths at every age take part: a child's
/// burial rules that birth out. A death is searched for again only when its record, the births or the model have
/// changed. The competition for births is always run whole.
/// </summary>
internal sealed class LinkStage : IDisposable
{
    private readonly PopulationContext _context;
    private readonly ISearchStage _search;
    private BackgroundTask<SavedModel?>? _savedModel;

    /// <summary>Starts to read the model and to open the register.</summary>
    public LinkStage(PopulationContext context, ISearchStage search)
    {
        _context = context;
        _search = search;
        if (!context.Run.Retrain)
        {
            _savedModel = new(() => SavedModel.Read(context.Run.Populations, context.Inputs.Name));
        }

        context.Cache.Register.StartOpening();
    }

    public DeathLinks Run(MergedDeaths deaths)
    {
        RecordSet<BirthRecord> births = _context.Cache.Births;
        int named = deaths.CountWith(DeathTraits.HasName);
        SavedModel? saved = named > 0 && births.Count > 0 ? ChooseModel(deaths, named) : null;

        // An outgrown model is large, and must not be held any longer.
        Dispose();

        ISearchCache searches = _context.Cache.OpenSearches(deaths, saved);
        LinkageModel? model = saved?.Model;
        if (model is not null)
        {
            SearchForMissing(new SearchRequest(_context, deaths, model, searches));
        }

        _context.StartStep("weighing rival claims");
        using StageTimer timer = _context.Time("competition");
        Competition competition = new(
            searches.Complete(),
            births.Count,
            model?.BirthsLeft ?? 1,
            _context.Run.LinkageOptions
        );
        return new DeathLinks(births, searches, competition, model);
    }

    public void Dispose()
    {
        _savedModel?.Dispose();
        _savedModel = null;
    }

    // Relatives lead to the same names and births, which are then still in the processor's cache.
    private static DeathPosition[] ByFamily(MergedDeaths deaths, DeathPosition[] positions)
    {
        ulong[] familyThenPosition = Array.ConvertAll(positions, position =>
            ((ulong)deaths[position].Family.Value << 32) | (uint)position.Value
        );
        Array.Sort(familyThenPosition);
        return Array.ConvertAll(familyThenPosition, both => new DeathPosition((int)both));
    }

    private SavedModel ChooseModel(MergedDeaths deaths, int named)
    {
        if (_savedModel?.Result is { } saved && !saved.Model.IsOutgrown(named, _context.Cache.Births.Count))
        {
            return saved;
        }

        RunContext run = _context.Run;
        run.Logger.Learning(_context.Inputs.Name);
        _context.StartStep("learning the linkage model");
        Register register = _context.Cache.Register.Open();
        using StageTimer timer = _context.Time("learning");
        IEnumerable<Claim> claims = deaths.ReadNamed().ReadAhead(_context.Cancellation).Select(register.Reader.Read);
        LinkageModel model = Learning.From(register, claims) with
        {
            CasesByAge = deaths.CountByAge(_context.Population.CaseFromAge),
        };
        string json = model.ToJson();
        run.Populations.SaveLinkageModel(_context.Inputs.Name, json, run.Clock.GetUtcNow().UtcDateTime);
        return new SavedModel(model, json);
    }

    private void SearchForMissing(SearchRequest request)
    {
        MergedDeaths deaths = request.Deaths;
        DeathPosition[] due = ByFamily(
            deaths,
            deaths.PositionsWhere(position =>
                !request.Results.Has(position) && deaths[position].Has(DeathTraits.HasName)
            )
        );
        if (due.Length == 0)
        {
            return;
        }

        _context.Run.Logger.Linking(_context.Inputs.Name, due.Length, _context.Cache.Births.Count);
        _context.StartStep("linking");

        // The register must be ready before any slice is handed to another process.
        _context.Cache.Register.Open();
        using StageTimer timer = _context.Time("search");
        _search.Run(request, due);
    }
}
