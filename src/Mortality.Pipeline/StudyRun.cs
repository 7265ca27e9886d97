using Microsoft.Extensions.Logging;
using Mortality.Pipeline.Analysis;
using Mortality.Pipeline.Ingest;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Settings;
using Mortality.Pipeline.Sharing;
using Mortality.Reports;
using Mortality.Reports.Changes;
using Mortality.Storage;

namespace Mortality.Pipeline;

/// <summary>One pass: ingest, analyse each population, publish. Wherever it is cut short, the next pass ends in the same result.</summary>
/// <param name="crew">The nodes that share the work, if there are any.</param>
internal sealed class StudyRun(
    StudySettings settings,
    StudyDatabase database,
    TimeProvider clock,
    ILogger<StudyRun> logger,
    ICrew? crew = null
)
{
    private readonly ReleaseShelf _shelf = new(settings.Folders.Data);

    /// <summary>Finds now, and without writing anything, the wrong settings that would stop a run or one of its populations.</summary>
    /// <exception cref="SettingsException">A folder, a <c>population.json</c> or a file of <c>config/</c> is wrong.</exception>
    public void Check()
    {
        if (Scan(new ConfigFolder(settings)).Populations.FirstFault is { } fault)
        {
            throw fault;
        }
    }

    /// <exception cref="SettingsException">Also at the end, when the other populations were published without one whose settings are wrong.</exception>
    public async Task<RunResult> RunAsync(bool retrain, CancellationToken cancellation)
    {
        Workshop shop = new(settings, database, crew, clock, logger);
        (Inbox inbox, PopulationRegister populations) = Scan(shop.Config);
        if (populations is { Sound.Count: 0, FirstFault: { } first })
        {
            throw first;
        }

        Directory.CreateDirectory(settings.Folders.Data);
        using RunLock onlyRun = RunLock.Take(settings.Folders.Data, database, cancellation);
        database.AdoptDataFolder();
        database.Migrate(cancellation);
        RunResult result = await new RunJournal(database, clock).RecordAsync(lastRelease =>
        {
            // Other nodes may still be at work for a run that was killed.
            shop.Dispatcher.Settle(Dispatcher.AllBatches, cancellation);
            shop.Work.RemoveOtherBuilds();
            populations.Reconcile(shop.Populations);
            return RunStagesAsync(shop, inbox, populations, lastRelease, retrain, cancellation);
        });
        return populations.FirstFault is { } fault
            ? throw new SettingsException($"{fault.Message} The other populations were published.")
            : result;
    }

    private static string[] Departed(Inbox inbox, IEnumerable<PopulationInputs> inputs)
    {
        HashSet<string> present =
        [
            .. inbox.Populations.SelectMany(population => population.Files).Select(file => file.Path),
        ];
        bool IsPresent(string path) =>
            present.Contains(path) || (path.LastIndexOf('/') is > 0 and int slash && IsPresent(path[..slash]));

        return
        [
            .. inputs
                .SelectMany(population => population.Extracts)
                .Where(current => !current.Paths.Any(IsPresent))
                .Select(current => current.Path),
        ];
    }

    private (Inbox Inbox, PopulationRegister Populations) Scan(ConfigFolder config)
    {
        Inbox inbox = Inbox.Scan(settings.Folders);
        config.Aliases();
        _shelf.Check();
        return (inbox, new PopulationRegister(inbox, config));
    }

    private async Task<RunResult> RunStagesAsync(
        Workshop shop,
        Inbox inbox,
        PopulationRegister populations,
        string? lastRelease,
        bool retrain,
        CancellationToken cancellation
    )
    {
        (List<RefusedFile> refused, int filesRead) = new IngestStage(shop).Run(inbox, populations.Sound, cancellation);
        PopulationInputs[] inputs = shop.Inputs(populations.Sound.Values);
        shop.Records.KeepOnly(
            inputs
                .SelectMany(population => population.Extracts)
                .Concat(populations.Faults.Keys.SelectMany(shop.Extracts.Current))
        );
        string[] before = [.. inputs.Select((population, i) => shop.Fingerprints.Of(population, i + 1))];

        // After a killed run or a restored backup, the desk's cases may not be those of the latest release, whatever the fingerprints say.
        Manifest? standing = _shelf.LatestManifest();
        bool mayReuse = !retrain && standing is not null && standing.Release == lastRelease;
        bool Stands(string fingerprint) =>
            !retrain && standing?.Fingerprint == fingerprint && _shelf.IsIntact(standing);
        RunResult Ended(Manifest manifest, bool isNew) =>
            new(manifest, isNew, filesRead, _shelf.Latest, Departed(inbox, inputs))
            {
                Pruned = _shelf.Prune(settings.Releases, clock.GetUtcNow()),
            };

        if (
            mayReuse
            && standing is { Failures: [] }
            && populations.Faults.Count == 0
            && Stands(Fingerprints.OfRelease(before, [], refused, inbox.Notices))
        )
        {
            return Ended(standing, isNew: false);
        }

        // Wrong files of config/ stop the run here, and not each population.
        _ = shop.Linkage;
        ReleaseDraft draft = _shelf.StartDraft();
        try
        {
            Editor editor = new(shop, draft, standing, _shelf.Latest);
            await editor.AddAsync(inputs, mayReuse ? before : null, retrain, cancellation);
            foreach ((string name, SettingsException fault) in populations.Faults)
            {
                editor.Fail(name, fault);
            }

            string fingerprint = Fingerprints.OfRelease(
                editor.Editions.Select(edition => edition.Fingerprint),
                editor.Failed,
                refused,
                inbox.Notices
            );
            if (standing is not null && Stands(fingerprint))
            {
                return Ended(standing, isNew: false);
            }

            (Manifest manifest, ReleaseComparison changes) = await PublishAsync(
                draft,
                new Publication(
                    fingerprint,
                    shop.Fingerprints.Settings,
                    editor.Editions,
                    editor.Kept,
                    editor.Failed,
                    refused,
                    inbox.Notices
                ),
                cancellation
            );
            return Ended(manifest, isNew: true) with { Changes = changes.Lines() };
        }
        finally
        {
            draft.Discard();
        }
    }

    private async Task<(Manifest, ReleaseComparison)> PublishAsync(
        ReleaseDraft draft,
        Publication publication,
        CancellationToken cancellation
    )
    {
        DateTimeOffset now = clock.GetUtcNow();
        string name = _shelf.NewName(now);
        logger.Publishing(name);
        using Stage stage = Stage.Start(logger, "all", "publish");
        return await new Publisher(_shelf).PublishAsync(draft, publication, name, now, cancellation);
    }
}
