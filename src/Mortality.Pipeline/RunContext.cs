using Microsoft.Extensions.Logging;
using Mortality.Domain.Review;
using Mortality.Linkage;
using Mortality.Pipeline.Cache;
using Mortality.Pipeline.Settings;
using Mortality.Review;
using Mortality.Storage;
using Mortality.Storage.Review;

namespace Mortality.Pipeline;

/// <summary>
/// What one run, or one job of it, works with. Each reads <c>config/</c> afresh, so that a running service sees edits.
/// </summary>
internal sealed class RunContext
{
    public RunContext(StudySettings settings, StudyDatabase database, TimeProvider clock, ILogger logger)
    {
        Settings = settings;
        Database = database;
        Clock = clock;
        Logger = logger;
        Config = new ConfigFolder(settings);
        Extracts = new ExtractStore(database);
        Populations = new PopulationStore(database);
        Cache = new StudyCache(WorkFolder.In(settings.Folders.Data, database, logger), Extracts, Populations.IdSeed);
    }

    /// <summary>Learn each linkage model again, and reuse no population's earlier output.</summary>
    public bool Retrain { get; init; }

    public WorkProgress Progress { get; init; } = new();

    public StudySettings Settings { get; }

    public StudyDatabase Database { get; }

    public TimeProvider Clock { get; }

    public ILogger Logger { get; }

    public ConfigFolder Config { get; }

    public ExtractStore Extracts { get; }

    public PopulationStore Populations { get; }

    public StudyCache Cache { get; }

    public Fingerprints Fingerprints => field ??= new Fingerprints(Settings, Config, Populations);

    /// <exception cref="SettingsException">A file of <c>config/</c> is wrong.</exception>
    public LinkageOptions LinkageOptions => field ??= Config.Linkage();

    /// <summary>A decision that is made after this call waits for the next run.</summary>
    /// <param name="lastDecision">So does any with a higher id.</param>
    public PopulationInputs[] ReadInputs(IEnumerable<PopulationSettings> populations, int lastDecision = int.MaxValue)
    {
        ILookup<string, Decision> decisions = new DecisionStore(Database)
            .All()
            .Where(decision => decision.Id <= lastDecision)
            .ToLookup(decision => decision.Population);
        OppositionList opposition = new(Extracts.Oppositions());
        List<PopulationInputs> inputs = [];
        foreach (PopulationSettings settings in populations)
        {
            string name = settings.Population.Name;
            inputs.Add(
                new PopulationInputs(
                    settings,
                    Extracts.Current(name),
                    [.. decisions[name]],
                    opposition,
                    Chapter: inputs.Count + 1
                )
                {
                    IdSeed = Populations.IdSeed(name),
                }
            );
        }

        return [.. inputs];
    }
}
