using Mortality.Pipeline.Analysis;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Sharing;
using Mortality.Pipeline.Work;
using Mortality.Reports;
using Mortality.Storage;

namespace Mortality.Pipeline;

/// <summary>Fills a draft population by population: from the release before where nothing has changed, and otherwise by analysis. One's failure spares the others.</summary>
/// <param name="standing">The manifest of the latest release, which lies in <paramref name="latest"/>.</param>
internal sealed class Editor(Workshop shop, ReleaseDraft draft, Manifest? standing, string latest)
{
    private readonly EditionMaker _maker = new(shop);
    private readonly SortedDictionary<int, Edition> _editions = [];

    /// <summary>In the order of the report.</summary>
    public IReadOnlyList<Edition> Editions => [.. _editions.Values];

    /// <summary>Of the populations that failed, those whose earlier files are in the draft.</summary>
    public List<PopulationSummary> Kept { get; } = [];

    public List<PopulationFailure> Failed { get; } = [];

    /// <param name="unchanged">Their fingerprints, if an edition that has one may be used again.</param>
    public async Task AddAsync(
        PopulationInputs[] populations,
        string[]? unchanged,
        bool retrain,
        CancellationToken cancellation
    )
    {
        List<(PopulationInputs Inputs, int Number)> due = [];
        foreach ((int i, PopulationInputs inputs) in populations.Index())
        {
            if (
                unchanged is not null
                && Edition.In(FolderOf(inputs)) is { } earlier
                && earlier.Fingerprint == unchanged[i]
                && draft.TryCopy(inputs.Name, latest, earlier.Files)
            )
            {
                _editions[i + 1] = earlier;
            }
            else
            {
                due.Add((inputs, i + 1));
            }
        }

        bool isShared = !retrain && shop.Dispatcher.WouldShare(due.Count);
        if (isShared)
        {
            Share(due, cancellation);
        }

        foreach ((PopulationInputs inputs, int number) in due)
        {
            await AddAsync(inputs, number, isShared, retrain, cancellation);
        }
    }

    public void Fail(string population, Exception error)
    {
        shop.Logger.PopulationFailed(Failures.SpeaksForItself(error) ? null : error, population, error.Message);
        string? keptFrom = null;
        if (
            standing?.Populations.FirstOrDefault(summary => summary.Name == population) is { } summary
            && draft.TryCopy(population, latest, ReleaseDraft.FilesOf(population, standing.Outputs))
        )
        {
            Kept.Add(summary);
            keptFrom = standing.Failures.FirstOrDefault(failure => failure.Population == population)?.KeptFrom
                ?? standing.Release;
        }

        Failed.Add(new PopulationFailure(population, error.Message, keptFrom));
    }

    private WorkFolder FolderOf(PopulationInputs inputs) => PopulationAnalysis.FolderOf(shop.Work, inputs.Name);

    private void Share(List<(PopulationInputs Inputs, int Number)> due, CancellationToken cancellation)
    {
        // What was set aside for a run that was killed must not be taken for this one's.
        due.ForEach(one => _maker.ClearAside(one.Inputs.Name));

        // The largest first, so that no node is left with it at the end.
        shop.Dispatcher.Share(
            "populations",
            due.OrderByDescending(one => one.Inputs.Extracts.Sum(current => (long)current.Extract.Rows))
                .Select(one => new PopulationOrder(
                    one.Inputs.Name,
                    one.Number,
                    one.Inputs.Decisions is [.., var last] ? last.Id : 0
                )),
            cancellation
        );
    }

    private async Task AddAsync(
        PopulationInputs inputs,
        int number,
        bool wasShared,
        bool retrain,
        CancellationToken cancellation
    )
    {
        try
        {
            // Fails this population alone, where a refused write would stop the run as a full disk does.
            Directory.CreateDirectory(FolderOf(inputs).Path);
            Edition.Remove(FolderOf(inputs));
            Edition edition = (wasShared ? _maker.TakeAside(inputs, number, draft) : null)
                ?? await _maker.MakeAsync(inputs, number, draft, retrain, cancellation);
            _maker.ClearAside(inputs.Name);
            edition.Save(FolderOf(inputs));
            _editions[number] = edition;
        }
        catch (Exception error) when (Failures.Innermost(error) is not (OperationCanceledException or StorageException))
        {
            Exception cause = Failures.Innermost(error);
            draft.Discard(inputs.Name);
            if (cause is EndOfStreamException || !Failures.SpeaksForItself(cause))
            {
                // A damaged cache would do this, so the next run starts the population without any.
                shop.Work.Folder("populations").Remove(inputs.Name);
                shop.Records.Remove(inputs.Extracts);
            }

            Fail(inputs.Name, cause);
        }
    }
}
