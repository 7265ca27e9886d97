using Mortality.Pipeline.Cache;
using Mortality.Pipeline.Releases;
using Mortality.Reports;
using Mortality.Reports.Changes;
using Mortality.Storage;

namespace Mortality.Pipeline.Publishing;

/// <param name="Faults">By population, for those whose settings are wrong.</param>
internal sealed record ReleaseInputs(
    IReadOnlyList<PopulationInputs> Populations,
    IReadOnlyDictionary<string, SettingsException> Faults,
    IReadOnlyList<RefusedFile> Refused,
    IReadOnlyList<string> Notices
);

/// <param name="IsNew">False when nothing had changed, and the latest release still stands.</param>
/// <param name="Changes">Since the release before, in sentences.</param>
internal sealed record BuiltRelease(Manifest Manifest, bool IsNew, IReadOnlyList<string> Changes);

/// <summary>
/// Makes a release, unless the latest still stands. A population in which nothing has changed is copied from the
/// latest, and any other is run. One population's failure spares the others.
/// </summary>
/// <param name="lastRelease">
/// The release that stood when the run before this one ended; null if that did not end.
/// </param>
internal sealed class ReleaseBuilder(RunContext run, IRunStages stages, ReleaseStore releases, string? lastRelease)
{
    // What the data folder shows. It is lastRelease too, unless a run was killed or a backup restored since.
    private readonly Manifest? _latest = releases.LatestManifest();

    // By chapter.
    private readonly SortedDictionary<int, PopulationOutput> _outputs = [];
    private readonly List<PopulationFailure> _failures = [];

    // Of the populations that failed, those whose earlier files are in the draft.
    private readonly List<PopulationSummary> _kept = [];

    // After a killed run or a restored backup, the desk's cases may not be those of the latest release, whatever the
    // fingerprints say.
    private bool MayReuse => !run.Retrain && _latest is not null && _latest.Release == lastRelease;

    public async Task<BuiltRelease> BuildAsync(ReleaseInputs inputs, CancellationToken cancellation)
    {
        Dictionary<string, string> fingerprints = inputs.Populations.ToDictionary(
            population => population.Name,
            run.Fingerprints.Of
        );
        if (MayReuse && _latest is { Failures: [] } && inputs.Faults.Count == 0)
        {
            IEnumerable<string> inOrder = inputs.Populations.Select(population => fingerprints[population.Name]);
            if (LatestIfSame(Fingerprints.OfRelease(inOrder, [], inputs.Refused, inputs.Notices)) is { } unchanged)
            {
                return unchanged;
            }
        }

        // Read here, so that a wrong file of config/ stops the run and does not fail each population in turn.
        _ = run.LinkageOptions;

        run.Database.ConfirmLocks();
        ReleaseDraft draft = releases.StartDraft();
        try
        {
            Fill(draft, inputs, fingerprints, cancellation);
            string fingerprint = Fingerprints.OfRelease(
                _outputs.Values.Select(output => output.Fingerprint),
                _failures,
                inputs.Refused,
                inputs.Notices
            );
            Publication publication = new(
                fingerprint,
                run.Fingerprints.Settings,
                [.. _outputs.Values],
                _kept,
                _failures,
                inputs.Refused,
                inputs.Notices
            );
            return LatestIfSame(fingerprint) ?? await PublishAsync(draft, publication, cancellation);
        }
        finally
        {
            draft.Discard();
        }
    }

    private BuiltRelease? LatestIfSame(string fingerprint)
    {
        if (run.Retrain || _latest is null || _latest.Fingerprint != fingerprint || !releases.IsIntact(_latest))
        {
            return null;
        }

        return new BuiltRelease(_latest, IsNew: false, Changes: []);
    }

    private void Fill(
        ReleaseDraft draft,
        ReleaseInputs inputs,
        Dictionary<string, string> fingerprints,
        CancellationToken cancellation
    )
    {
        List<PopulationInputs> due = [];
        foreach (PopulationInputs population in inputs.Populations)
        {
            PopulationOutput? earlier = MayReuse
                ? run.Cache.OutputOf(population.Name).Find(fingerprints[population.Name])
                : null;
            if (earlier is not null && draft.TryCopy(population.Name, releases.Latest, earlier.Files))
            {
                _outputs[population.Chapter] = earlier;
            }
            else
            {
                due.Add(population);
            }
        }

        stages.Prepare(due, cancellation);
        foreach (PopulationInputs population in due)
        {
            RunPopulation(draft, population, cancellation);
        }

        foreach ((string population, SettingsException fault) in inputs.Faults)
        {
            AddFailure(draft, population, fault);
        }
    }

    private void RunPopulation(ReleaseDraft draft, PopulationInputs population, CancellationToken cancellation)
    {
        try
        {
            OutputCache saved = run.Cache.OutputOf(population.Name);
            saved.Clear();
            PopulationOutput output = stages.RunPopulation(population, draft, cancellation);
            saved.Save(output);
            _outputs[population.Chapter] = output;
        }
        catch (Exception error) when (Failures.Innermost(error) is not (OperationCanceledException or StorageException))
        {
            Exception cause = Failures.Innermost(error);
            draft.Discard(population.Name);
            bool mayBeDamagedCache = cause is EndOfStreamException || !Failures.IsUserError(cause);
            if (mayBeDamagedCache)
            {
                run.Cache.Clear(population);
            }

            AddFailure(draft, population.Name, cause);
        }
    }

    // The population keeps its files from the latest release, if it has any there.
    private void AddFailure(ReleaseDraft draft, string population, Exception error)
    {
        run.Logger.PopulationFailed(Failures.IsUserError(error) ? null : error, population, error.Message);
        string? keptFrom = null;
        if (
            _latest?.Populations.FirstOrDefault(summary => summary.Name == population) is { } summary
            && draft.TryCopy(population, releases.Latest, ReleaseDraft.FilesOf(population, _latest.Outputs))
        )
        {
            _kept.Add(summary);
            keptFrom = _latest.Failures.FirstOrDefault(failure => failure.Population == population)?.KeptFrom
                ?? _latest.Release;
        }

        _failures.Add(new PopulationFailure(population, error.Message, keptFrom));
    }

    private async Task<BuiltRelease> PublishAsync(
        ReleaseDraft draft,
        Publication publication,
        CancellationToken cancellation
    )
    {
        DateTimeOffset now = run.Clock.GetUtcNow();
        string name = releases.NewName(now);
        run.Logger.Publishing(name);
        run.Progress.Start("Publishing");
        using StageTimer timer = new(run.Logger, "all", "publish");
        (Manifest manifest, ReleaseComparison changes) = await new Publisher(releases, run.Database).PublishAsync(
            draft,
            publication,
            name,
            now,
            cancellation
        );
        return new BuiltRelease(manifest, IsNew: true, changes.Lines());
    }
}
