using System.Runtime.ExceptionServices;
using Microsoft.Extensions.Logging;
using Mortality.Domain.Review;
using Mortality.Pipeline.Analysis;
using Mortality.Pipeline.Ingest;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Review;
using Mortality.Pipeline.Settings;
using Mortality.Pipeline.Work;
using Mortality.Reports;
using Mortality.Reports.Changes;
using Mortality.Storage;
using Mortality.Storage.Review;

namespace Mortality.Pipeline;

/// <param name="IsNew">False when nothing had changed, and the latest release still stands.</param>
/// <param name="Folder">Where <c>latest</c> is.</param>
/// <param name="Departed">Files that have left the inbox and stay in the study.</param>
internal sealed record RunResult(Manifest Manifest, bool IsNew, int FilesRead, string Folder, IReadOnlyList<string> Departed)
{
    /// <summary>Since the release before, in sentences.</summary>
    public IReadOnlyList<string> Changes { get; init; } = [];

    /// <summary>The old releases that were removed.</summary>
    public IReadOnlyList<string> Pruned { get; init; } = [];
}

/// <summary>One pass: ingest, analyse each population, publish. Wherever it is cut short, the next pass ends in the same result.</summary>
internal sealed class StudyRun(StudySettings settings, StudyDatabase database, TimeProvider clock, ILogger<StudyRun> logger)
{
    private readonly ExtractStore _extracts = new(database);
    private readonly PopulationStore _populations = new(database);
    private readonly ReleaseShelf _shelf = new(settings.Folders.Data);
    private readonly WorkFolder _work = WorkFolder.In(settings.Folders.Data);

    private DateTime Now => clock.GetUtcNow().UtcDateTime;

    /// <summary>Finds now, and without writing anything, the wrong settings that would stop a run or one of its populations.</summary>
    /// <exception cref="SettingsException">A folder, a <c>population.json</c> or a file of <c>config/</c> is wrong.</exception>
    public void Check()
    {
        ConfigFolder config = new(settings);
        Faults(Scan(config), config).ForEach(fault => throw fault);
    }

    /// <exception cref="SettingsException">Also at the end, when the other populations were published without one whose settings are wrong.</exception>
    public async Task<RunResult> RunAsync(bool retrain, CancellationToken cancellation)
    {
        // Read afresh each time, so that a running service sees edits.
        ConfigFolder config = new(settings);
        Inbox inbox = Scan(config);
        if (Faults(inbox, config) is [var first, ..] faults && faults.Count == inbox.Populations.Count)
        {
            throw first;
        }

        Directory.CreateDirectory(settings.Folders.Data);
        using IDisposable onlyRun = FileLocks.TakeRunLock(settings.Folders.Data);
        database.Migrate(cancellation);
        PopulationRegister populations = new(_populations, inbox, config);
        RunResult result = await LoggedAsync(lastRelease => RunStagesAsync(inbox, config, populations, lastRelease, retrain, cancellation));
        return populations.Faults.Values.FirstOrDefault() is { } fault ? throw new SettingsException($"{fault.Message} The other populations were published.") : result;
    }

    private static List<SettingsException> Faults(Inbox inbox, ConfigFolder config) =>
        [.. inbox.Populations.Select(population => PopulationRegister.FaultOf(population, config)).OfType<SettingsException>()];

    private static string[] Departed(Inbox inbox, IEnumerable<PopulationInputs> inputs)
    {
        HashSet<string> present = [.. inbox.Populations.SelectMany(population => population.Files).Select(file => file.Path)];
        bool IsPresent(string path) => present.Contains(path) || (path.LastIndexOf('/') is > 0 and int slash && IsPresent(path[..slash]));

        return [.. inputs.SelectMany(population => population.Extracts).Where(current => !current.Paths.Any(IsPresent)).Select(current => current.Path)];
    }

    private Inbox Scan(ConfigFolder config)
    {
        Inbox inbox = Inbox.Scan(settings.Folders);
        config.Aliases();
        _shelf.Check();
        return inbox;
    }

    private async Task<RunResult> LoggedAsync(Func<string?, Task<RunResult>> stages)
    {
        RunLog log = new(database);
        string? lastRelease = log.Latest(1) is [var last] ? last.Release : null;
        int run = log.Start(Now);
        try
        {
            RunResult result = await stages(lastRelease);
            string? failures = result.Manifest.Failures is [] ? null : string.Join(' ', result.Manifest.Failures.Select(failure => $"{failure.Population}: {failure.Cause}"));
            log.End(run, Now, failures is not null ? RunOutcome.Failed : result.IsNew ? RunOutcome.Published : RunOutcome.Unchanged, result.Manifest.Release, failures);
            return result;
        }
        catch (Exception wrapped)
        {
            Exception error = Failures.Innermost(wrapped);
            try
            {
                log.End(run, Now, error is OperationCanceledException ? RunOutcome.Stopped : RunOutcome.Failed, message: error.Message);
            }
            catch (StorageException)
            {
                // The database cannot even say so. The run then shows as killed, and the first cause is the one to report.
            }

            ExceptionDispatchInfo.Throw(error);
            throw;
        }
    }

    /// <param name="lastRelease">The one that stood when the run before this one ended; null if it did not end.</param>
    private async Task<RunResult> RunStagesAsync(Inbox inbox, ConfigFolder config, PopulationRegister populations, string? lastRelease, bool retrain, CancellationToken cancellation)
    {
        (List<RefusedFile> refused, int filesRead) = Ingest(inbox, config, populations, cancellation);
        PopulationInputs[] inputs = Inputs(populations);
        Fingerprints fingerprints = new(settings, config, _populations);
        string[] before = [.. inputs.Select((population, i) => fingerprints.Of(population, i + 1))];

        // After a killed run or a restored backup, the desk's cases may not be those of the latest release, whatever the fingerprints say.
        Manifest? standing = _shelf.LatestManifest();
        bool mayReuse = !retrain && standing is not null && standing.Release == lastRelease;
        bool Stands(string fingerprint) => !retrain && standing?.Fingerprint == fingerprint && _shelf.IsIntact(standing);
        RunResult Ended(Manifest manifest, bool isNew) => new(manifest, isNew, filesRead, _shelf.Latest, Departed(inbox, inputs)) { Pruned = _shelf.Prune(settings.Releases, clock.GetUtcNow()) };
        if (mayReuse && standing is { Failures: [] } && populations.Faults.Count == 0 && Stands(Fingerprints.OfRelease(before, [], refused, inbox.Notices)))
        {
            return Ended(standing, isNew: false);
        }

        ReleaseDraft draft = _shelf.StartDraft();
        try
        {
            PopulationAnalysis analysis = new(database, settings, new LinkageContext(config.Linkage(), config.Hash, _populations, clock, logger), _work);
            Editor editor = new(draft, _shelf, analysis, fingerprints, _work, logger);
            foreach ((int i, PopulationInputs population) in inputs.Index())
            {
                await editor.AddAsync(population, i + 1, mayReuse ? before[i] : null, retrain, cancellation);
            }

            foreach ((string name, SettingsException fault) in populations.Faults)
            {
                editor.Fail(name, fault);
            }

            string fingerprint = Fingerprints.OfRelease(editor.Editions.Select(edition => edition.Fingerprint), editor.Failures, refused, inbox.Notices);
            if (standing is not null && Stands(fingerprint))
            {
                return Ended(standing, isNew: false);
            }

            (Manifest manifest, ReleaseComparison changes) = await PublishAsync(
                draft, new Publication(fingerprint, fingerprints.Settings, editor.Editions, editor.Kept, editor.Failures, refused, inbox.Notices), cancellation);
            return Ended(manifest, isNew: true) with { Changes = changes.Lines() };
        }
        finally
        {
            draft.Discard();
        }
    }

    private (List<RefusedFile> Refused, int FilesRead) Ingest(Inbox inbox, ConfigFolder config, PopulationRegister populations, CancellationToken cancellation)
    {
        _work.RemoveOtherBuilds();
        RecordCache cache = new(_work, _extracts);
        Ingestor ingestor = new(_extracts, settings.Ingest, config, clock, logger) { Alongside = cache.Copy };
        List<RefusedFile> refused = [];
        foreach (InboxPopulation population in inbox.Populations.Where(population => populations.Sound.ContainsKey(population.Name)))
        {
            using Stage stage = Stage.Start(logger, population.Name, "ingest");
            refused.AddRange(ingestor.Ingest(population, populations.Sound[population.Name].DateOrder, cancellation));
        }

        refused.ForEach(file => logger.Refused(file.Path, file.Reason));
        return (refused, ingestor.FilesRead);
    }

    // Read once. A decision made from here on waits for the next run.
    private PopulationInputs[] Inputs(PopulationRegister populations)
    {
        ILookup<string, Decision> decisions = new DecisionStore(database).All().ToLookup(decision => decision.Population);
        OppositionList opposition = new(_extracts.Oppositions());
        PopulationInputs[] inputs = [.. populations.Sound.Select(sound => new PopulationInputs(sound.Value, _extracts.Current(sound.Key), [.. decisions[sound.Key]], opposition))];
        new RecordCache(_work, _extracts).KeepOnly(inputs.SelectMany(population => population.Extracts).Concat(populations.Faults.Keys.SelectMany(_extracts.Current)));
        return inputs;
    }

    private async Task<(Manifest, ReleaseComparison)> PublishAsync(ReleaseDraft draft, Publication publication, CancellationToken cancellation)
    {
        DateTimeOffset now = clock.GetUtcNow();
        string name = _shelf.NewName(now);
        logger.Publishing(name);
        using Stage stage = Stage.Start(logger, "all", "publish");
        return await new Publisher(_shelf).PublishAsync(draft, publication, name, now, cancellation);
    }
}
