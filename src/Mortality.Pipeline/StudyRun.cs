using Microsoft.Extensions.Logging;
using Mortality.Domain.Review;
using Mortality.Pipeline.Following;
using Mortality.Pipeline.Ingest;
using Mortality.Pipeline.Linking;
using Mortality.Pipeline.Publishing;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Settings;
using Mortality.Review;
using Mortality.Storage;
using Mortality.Storage.Backup;
using Mortality.Storage.Review;

namespace Mortality.Pipeline;

/// <summary>
/// One night: read the inbox, take each population that has changed through a <see cref="PopulationRun"/>, and publish
/// a release. Wherever it is cut short, the next run ends in the same result.
/// </summary>
/// <param name="stagesOf">Gives the stages for one run. Without it, they are the plain <see cref="RunStages"/>.</param>
internal sealed class StudyRun(
    StudySettings settings,
    StudyDatabase database,
    TimeProvider clock,
    ILogger<StudyRun> logger,
    Func<RunContext, IRunStages>? stagesOf = null,
    WorkProgress? progress = null
)
{
    private readonly ReleaseStore _releases = new(settings.Folders.Data);
    private readonly WorkProgress _progress = progress ?? new();

    /// <summary>
    /// Finds now, and without writing anything, the wrong settings that would stop a run or one of its populations.
    /// </summary>
    /// <exception cref="SettingsException">
    /// A folder, a <c>population.json</c> or a file of <c>config/</c> is wrong.
    /// </exception>
    public void Check()
    {
        if (Scan(new ConfigFolder(settings)).Populations.FirstFault is { } fault)
        {
            throw fault;
        }
    }

    /// <exception cref="SettingsException">
    /// Also at the end, when the other populations were published without one whose settings are wrong.
    /// </exception>
    public async Task<RunResult> RunAsync(bool retrain, CancellationToken cancellation)
    {
        StudyDatabase fenced = database.Fenced([]);
        RunContext run = new(settings, fenced, clock, logger) { Retrain = retrain, Progress = _progress };
        (Inbox inbox, PopulationCatalogue populations) = Scan(run.Config);
        if (populations is { Valid.Count: 0, FirstFault: { } first })
        {
            throw first;
        }

        StudySetup.RefuseLostDatabase(settings.Folders.Data, fenced, cancellation);
        PrivateFiles.CreateFolder(settings.Folders.Data);
        using IDisposable onlyRun = RunLock.Take(fenced, cancellation);
        fenced.AdoptDataFolder();
        _progress.Start("Opening the study");
        fenced.Migrate(cancellation);
        if (fenced.PrivacyWarning() is { } warning)
        {
            logger.Warn(warning);
        }

        RunResult result = await new RunJournal(fenced, clock).RecordAsync(lastRelease =>
            RunStagesAsync(run, inbox, populations, lastRelease, cancellation)
        );
        if (populations.FirstFault is { } fault)
        {
            throw new SettingsException($"{fault.Message} The other populations were published.");
        }

        return result;
    }

    private (Inbox Inbox, PopulationCatalogue Populations) Scan(ConfigFolder config)
    {
        Inbox inbox = Inbox.Scan(settings.Folders);
        config.Aliases();
        _releases.Check();
        return (inbox, new PopulationCatalogue(inbox, config));
    }

    private async Task<RunResult> RunStagesAsync(
        RunContext run,
        Inbox inbox,
        PopulationCatalogue populations,
        string? lastRelease,
        CancellationToken cancellation
    )
    {
        IRunStages stages = stagesOf?.Invoke(run) ?? new RunStages(run, new SearchStage());
        run.Cache.Root.RemoveOtherBuilds();
        SubjectRecovery.Run(run, cancellation);
        populations.Reconcile(run.Populations);

        IngestResult ingested = stages.Ingest(inbox, populations.Valid, cancellation);
        _progress.Start("Looking for changes");
        RenamedFolders.HoldBack(run, inbox, populations, _releases.LatestManifest());
        PopulationInputs[] inputs = run.ReadInputs(populations.Valid.Values);
        IEnumerable<CurrentExtract> extracts = inputs.SelectMany(population => population.Extracts);
        run.Cache.Records.KeepOnly(extracts.Concat(populations.Faults.Keys.SelectMany(run.Extracts.Current)));

        ReleaseInputs wanted = new(inputs, populations.Faults, ingested.Refused, inbox.Notices);
        BuiltRelease release = await new ReleaseBuilder(run, stages, _releases, lastRelease).BuildAsync(
            wanted,
            cancellation
        );

        foreach (Decision decision in new DecisionStore(run.Database).WithoutCase())
        {
            logger.Warn($"{decision.Population}: {DecisionsWithoutCase.Notice(decision)}");
        }

        run.Database.ConfirmLocks();
        return new RunResult(
            release.Manifest,
            release.IsNew,
            ingested.FilesRead,
            _releases.Latest,
            inbox.Departed(extracts)
        )
        {
            Changes = release.Changes,
            Pruned = _releases.Prune(settings.Releases, clock.GetUtcNow()),
        };
    }
}
