using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.Extensions.Logging;
using Mortality.Domain;
using Mortality.Domain.Review;
using Mortality.Pipeline.Analysis;
using Mortality.Pipeline.Fitting;
using Mortality.Pipeline.Ingest;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Review;
using Mortality.Pipeline.Settings;
using Mortality.Reports;
using Mortality.Storage;
using Mortality.Storage.Review;

namespace Mortality.Pipeline;

/// <param name="IsNew">False when nothing had changed, and the latest release still stands.</param>
/// <param name="Folder">Where <c>latest</c> is.</param>
/// <param name="Departed">Files that have left the inbox and stay in the study.</param>
internal sealed record RunResult(Manifest Manifest, bool IsNew, int FilesRead, string Folder, IReadOnlyList<string> Departed);

/// <summary>One pass: ingest, analyse each population, publish. Wherever it is cut short, the next pass ends in the same result.</summary>
internal sealed class StudyRun(StudySettings settings, StudyDatabase database, TimeProvider clock, ILogger<StudyRun> logger)
{
    private readonly ExtractStore _extracts = new(database);
    private readonly PopulationStore _populations = new(database);
    private readonly ReleaseShelf _shelf = new(settings.Folders.Data);

    private DateTime Now => clock.GetUtcNow().UtcDateTime;

    /// <summary>Finds now, and without writing anything, the wrong settings that would stop a run.</summary>
    /// <exception cref="SettingsException">A folder, a <c>population.json</c> or a file of <c>config/</c> is wrong.</exception>
    public void Check()
    {
        ConfigFolder config = new(settings);
        foreach (InboxPopulation population in Inbox.Scan(settings.Folders).Populations)
        {
            PopulationSettings.Read(population.Name, population.Settings, config);
        }

        config.Aliases();
        _shelf.Check();
    }

    public async Task<RunResult> RunAsync(bool retrain, CancellationToken cancellation)
    {
        Check();
        Directory.CreateDirectory(settings.Folders.Data);
        using IDisposable onlyRun = FileLocks.TakeRunLock(settings.Folders.Data);
        database.Migrate(cancellation);

        RunLog log = new(database);
        int run = log.Start(Now);
        try
        {
            RunResult result = await RunStagesAsync(retrain, cancellation);
            log.End(run, Now, result.IsNew ? RunOutcome.Published : RunOutcome.Unchanged, result.Manifest.Release);
            return result;
        }
        catch (Exception error) when (error is not StorageException)
        {
            log.End(run, Now, error is OperationCanceledException ? RunOutcome.Stopped : RunOutcome.Failed, message: error.Message);
            throw;
        }
    }

    private async Task<RunResult> RunStagesAsync(bool retrain, CancellationToken cancellation)
    {
        // Read afresh each time, so that a running service sees edits.
        ConfigFolder config = new(settings);
        Inbox inbox = Inbox.Scan(settings.Folders);
        SortedDictionary<string, PopulationSettings> populations = ReadPopulations(inbox, config);

        Ingestor ingestor = new(_extracts, settings.Ingest, config, clock, logger);
        List<RefusedFile> refused = [.. inbox.Populations.SelectMany(population => ingestor.Ingest(population, populations[population.Name].DateOrder, cancellation))];
        refused.ForEach(file => logger.Refused(file.Path, file.Reason));

        Dictionary<string, List<CurrentExtract>> extracts = populations.Keys.ToDictionary(name => name, _extracts.Current);
        HashSet<string> present = [.. inbox.Populations.SelectMany(population => population.Files).Select(file => file.Path)];
        string[] departed = [.. populations.Keys.SelectMany(name => extracts[name]).Where(current => !current.Paths.Any(path => present.Any(file => Delivery.IsWithin(path, file)))).Select(current => current.Path)];

        // Read once. A decision made from here on waits for the next run.
        ILookup<string, Decision> decisions = new DecisionStore(database).All().ToLookup(decision => decision.Population);
        JsonNode? shared = JsonSerializer.SerializeToNode(new { settings.Linkage, settings.Validation, settings.Estimation, Config = config.Hash }, ReleaseDraft.Json);
        string Fingerprint() => ContentHash.Of(Product.Version, JsonSerializer.Serialize(new
        {
            shared,
            refused,
            inbox.Notices,
            Populations = populations.Select(population => new
            {
                population.Key,
                population.Value.Values,
                Extracts = extracts[population.Key].Select(current => new { current.Paths, current.Extract.Sha256, current.Extract.ReadWith }),
                Decisions = decisions[population.Key].Select(decision => new { decision.Id, decision.At }),
                Model = ContentHash.Of(_populations.LinkageModel(population.Key)),
            }),
        }));

        if (!retrain && _shelf.LatestManifest() is { } standing && standing.Fingerprint == Fingerprint() && _shelf.IsIntact(standing))
        {
            return new RunResult(standing, IsNew: false, ingestor.FilesRead, _shelf.Latest, departed);
        }

        PopulationAnalysis analysis = new(_extracts, new LinkageStage(_extracts, _populations, config.Linkage(), clock, logger), settings.Validation, new FitStage(settings.Estimation), logger);
        CaseStore cases = new(database);
        OppositionList opposition = new(_extracts.Oppositions());
        List<PopulationResult> results = [];
        foreach ((string name, PopulationSettings population) in populations)
        {
            results.Add(analysis.Run(population.Population, extracts[name], [.. decisions[name]], retrain, cancellation));
            cases.Replace(name, CaseFiling.Rows(name, results[^1].Study.Cases.Select(placed => placed.Case), decisions[name], opposition).ReadAhead(cancellation), cancellation);
        }

        DateTimeOffset now = clock.GetUtcNow();
        ReleaseContents contents = new(_shelf.NewName(now), DateOnly.FromDateTime(now.UtcDateTime), Product.Version, results, refused, inbox.Notices)
        {
            AcrossPopulations = FitStage.AcrossPopulations(results.Select(result => (result.Population.Name, result.Lifetimes))),
        };
        logger.Publishing(contents.Name);
        PopulationSummary[] summaries = [.. results.Select(result => PopulationSummary.Of(result, populations[result.Population.Name]))];
        Manifest manifest = await new Publisher(_shelf).PublishAsync(contents, summaries, Fingerprint(), shared, now, cancellation);
        return new RunResult(manifest, IsNew: true, ingestor.FilesRead, _shelf.Latest, departed);
    }

    // Those of the inbox, and those that have left it. All are checked before any is saved.
    private SortedDictionary<string, PopulationSettings> ReadPopulations(Inbox inbox, ConfigFolder config)
    {
        Dictionary<string, string?> texts = _populations.All().ToDictionary(stored => stored.Name, stored => stored.Settings);
        InboxPopulation[] changed = [.. inbox.Populations.Where(found => !texts.TryGetValue(found.Name, out string? stored) || stored != found.Settings)];
        Array.ForEach(changed, found => texts[found.Name] = found.Settings);
        SortedDictionary<string, PopulationSettings> populations =
            new(texts.ToDictionary(text => text.Key, text => PopulationSettings.Read(text.Key, text.Value, config)), StringComparer.Ordinal);
        Array.ForEach(changed, found => _populations.Save(found.Name, found.Settings));
        return populations;
    }
}
