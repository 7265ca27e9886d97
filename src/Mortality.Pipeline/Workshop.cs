using Microsoft.Extensions.Logging;
using Mortality.Domain;
using Mortality.Domain.Review;
using Mortality.Pipeline.Analysis;
using Mortality.Pipeline.Ingest;
using Mortality.Pipeline.Review;
using Mortality.Pipeline.Settings;
using Mortality.Pipeline.Sharing;
using Mortality.Pipeline.Work;
using Mortality.Storage;
using Mortality.Storage.Review;

namespace Mortality.Pipeline;

/// <summary>What one run, or one job of it, works with. Each reads <c>config/</c> afresh, so that a running service sees edits.</summary>
internal sealed class Workshop
{
    private readonly StudySettings _settings;
    private readonly StudyDatabase _database;
    private readonly TimeProvider _clock;
    private readonly Dictionary<string, PopulationSettings> _settingsOf = [];

    /// <param name="crew">Null for a run that works alone.</param>
    public Workshop(StudySettings settings, StudyDatabase database, ICrew? crew, TimeProvider clock, ILogger logger)
    {
        (_settings, _database, _clock, Logger) = (settings, database, clock, logger);
        Config = new ConfigFolder(settings);
        Work = WorkFolder.In(settings.Folders.Data);
        Extracts = new ExtractStore(database);
        Populations = new PopulationStore(database);
        Records = new RecordCache(Work, Extracts);
        Orders = new OrderBook(Work);
        Dispatcher = new Dispatcher(Orders, crew, RulesOf, logger);
    }

    public ILogger Logger { get; }

    public ConfigFolder Config { get; }

    public WorkFolder Work { get; }

    public ExtractStore Extracts { get; }

    public PopulationStore Populations { get; }

    public RecordCache Records { get; }

    public OrderBook Orders { get; }

    public Dispatcher Dispatcher { get; }

    public Fingerprints Fingerprints => field ??= new Fingerprints(_settings, Config, Populations);

    public LinkageContext Linkage =>
        field ??= new LinkageContext(Config.Linkage(), Config.Hash, Populations, _clock, Logger)
        {
            Dispatcher = Dispatcher,
            SliceDeaths = _settings.Cluster.SliceDeaths,
        };

    public PopulationAnalysis Analysis => field ??= new PopulationAnalysis(_database, _settings, Linkage, Work);

    public Ingestor NewIngestor() =>
        new(Extracts, _settings.Ingest, Config, _clock, Logger)
        {
            Alongside = Records.Copy,
            Claim = _database.IsShared ? Orders.Claim : (_, _) => null,
        };

    /// <summary>As the run saved them at its start.</summary>
    public PopulationSettings SettingsOf(string population) =>
        _settingsOf.TryGetValue(population, out PopulationSettings? known)
            ? known
            : _settingsOf[population] = PopulationSettings.Read(
                population,
                Populations.All().Find(stored => stored.Name == population)?.Settings,
                Config
            );

    /// <summary>A hash of every setting that bears on a population's work.</summary>
    public string RulesOf(string population) =>
        ContentHash.Of([
            Fingerprints.Settings?.ToJsonString(),
            Config.AliasesHash,
            .. Fingerprints.Of(SettingsOf(population)),
        ]);

    /// <summary>Read once. A decision made from here on waits for the next run.</summary>
    public PopulationInputs[] Inputs(IEnumerable<PopulationSettings> populations, int lastDecision = int.MaxValue)
    {
        ILookup<string, Decision> decisions = new DecisionStore(_database)
            .All()
            .Where(decision => decision.Id <= lastDecision)
            .ToLookup(decision => decision.Population);
        OppositionList opposition = new(Extracts.Oppositions());
        return
        [
            .. populations.Select(settings => new PopulationInputs(
                settings,
                Extracts.Current(settings.Population.Name),
                [.. decisions[settings.Population.Name]],
                opposition
            )),
        ];
    }
}
