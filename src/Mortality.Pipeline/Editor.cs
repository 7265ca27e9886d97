using Microsoft.Extensions.Logging;
using Mortality.Pipeline.Analysis;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Work;
using Mortality.Reports;
using Mortality.Storage;

namespace Mortality.Pipeline;

/// <summary>Fills a draft population by population: from the release before where nothing has changed, and otherwise by analysis. One's failure spares the others.</summary>
internal sealed class Editor(ReleaseDraft draft, ReleaseShelf shelf, PopulationAnalysis analysis, Fingerprints fingerprints, WorkFolder work, ILogger logger)
{
    private readonly Manifest? _standing = shelf.LatestManifest();

    public List<Edition> Editions { get; } = [];

    /// <summary>Of the populations that failed, those whose earlier files are in the draft.</summary>
    public List<PopulationSummary> Kept { get; } = [];

    public List<PopulationFailure> Failures { get; } = [];

    /// <param name="number">Its place in the report.</param>
    /// <param name="unchanged">Its fingerprint, if an edition that has it may be used again.</param>
    public async Task AddAsync(PopulationInputs inputs, int number, string? unchanged, bool retrain, CancellationToken cancellation)
    {
        WorkFolder folder = PopulationAnalysis.FolderOf(work, inputs.Name);
        if (unchanged is not null && Edition.In(folder) is { } earlier && earlier.Fingerprint == unchanged && draft.TryCopy(inputs.Name, shelf.Latest, earlier.Files))
        {
            Editions.Add(earlier);
            return;
        }

        try
        {
            // Fails this population alone, where a refused write would stop the run as a full disk does.
            Directory.CreateDirectory(folder.Path);
            Edition.Remove(folder);
            Edition edition = await MakeAsync(inputs, number, retrain, cancellation);
            edition.Save(folder);
            Editions.Add(edition);
        }
        catch (Exception error) when (Pipeline.Failures.Innermost(error) is not (OperationCanceledException or StorageException))
        {
            Exception cause = Pipeline.Failures.Innermost(error);
            draft.Discard(inputs.Name);
            if (cause is EndOfStreamException || !Pipeline.Failures.SpeaksForItself(cause))
            {
                // A damaged cache would do this, so the next run starts the population without any.
                work.Folder("populations").Remove(inputs.Name);
                RecordCache.Remove(work, inputs.Extracts);
            }

            Fail(inputs.Name, cause);
        }
    }

    public void Fail(string population, Exception error)
    {
        logger.PopulationFailed(Pipeline.Failures.SpeaksForItself(error) ? null : error, population, error.Message);
        string? keptFrom = null;
        if (_standing?.Populations.FirstOrDefault(summary => summary.Name == population) is { } summary
            && draft.TryCopy(population, shelf.Latest, ReleaseDraft.FilesOf(population, _standing.Outputs)))
        {
            Kept.Add(summary);
            keptFrom = _standing.Failures.FirstOrDefault(failure => failure.Population == population)?.KeptFrom ?? _standing.Release;
        }

        Failures.Add(new PopulationFailure(population, error.Message, keptFrom));
    }

    private async Task<Edition> MakeAsync(PopulationInputs inputs, int number, bool retrain, CancellationToken cancellation)
    {
        using Chores chores = new();
        PopulationResult result = analysis.Run(inputs, draft, chores, retrain, cancellation);
        ChapterHtml chapter;
        using (Stage.Start(logger, inputs.Name, "report"))
        {
            chapter = await HtmlReport.RenderChapterAsync(result, number);
        }

        (string fingerprint, PopulationSummary summary) = (fingerprints.Of(inputs, number), PopulationSummary.Of(result, inputs.Settings));
        chores.Finish();
        return new Edition(
            fingerprint, summary, chapter, ReleaseDraft.FilesOf(inputs.Name, draft.Hashes),
            [.. result.Files.SelectMany(file => file.Problems, (file, note) => new FileNote(file.Path, note))], result.Lifetimes.People, result.Lifetimes.Hazards.FirstAge);
    }
}
