using Mortality.Pipeline;
using Mortality.Pipeline.Ingest;
using Mortality.Pipeline.Linking;
using Mortality.Pipeline.Publishing;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Settings;

namespace Mortality.Service.Sharing;

/// <summary>
/// Wraps the stages of a run. Before each, it shares the work among the nodes. The stage itself then finds that work
/// done, and does the rest.
/// </summary>
internal sealed class SharedStages : IRunStages
{
    private readonly RunContext _run;
    private readonly Dispatcher _dispatcher;
    private readonly RunStages _stages;
    private bool _populationsWereShared;

    /// <param name="queue">Null for a run that works alone.</param>
    public SharedStages(RunContext run, IJobQueue? queue)
    {
        _run = run;
        _dispatcher = new Dispatcher(run, queue);
        _stages = new RunStages(run, new SharedSearch(new SearchStage(), _dispatcher));
    }

    public IngestResult Ingest(
        Inbox inbox,
        IReadOnlyDictionary<string, PopulationSettings> populations,
        CancellationToken cancellation
    )
    {
        int readByNodes = new SharedIngest(_run, _dispatcher).Share(
            inbox.Populations.Where(population => populations.ContainsKey(population.Name)),
            cancellation
        );
        IngestResult result = _stages.Ingest(inbox, populations, cancellation);
        return result with { FilesRead = readByNodes + result.FilesRead };
    }

    public void Prepare(IReadOnlyList<PopulationInputs> due, CancellationToken cancellation)
    {
        _populationsWereShared = !_run.Retrain && _dispatcher.IsWorthSharing(due.Count);
        if (_populationsWereShared)
        {
            SharePopulations(due, cancellation);
        }

        _stages.Prepare(due, cancellation);
    }

    public PopulationOutput RunPopulation(PopulationInputs inputs, ReleaseDraft draft, CancellationToken cancellation)
    {
        PreparedOutput prepared = new(_run, inputs);
        PopulationOutput? output = _populationsWereShared ? prepared.CopyInto(draft) : null;
        output ??= _stages.RunPopulation(inputs, draft, cancellation);
        prepared.Clear();
        return output;
    }

    private void SharePopulations(IReadOnlyList<PopulationInputs> due, CancellationToken cancellation)
    {
        // What was prepared for a run that was killed must not be taken for this one's.
        foreach (PopulationInputs population in due)
        {
            new PreparedOutput(_run, population).Clear();
        }

        // The largest first, so that no node is left with it at the end.
        IEnumerable<PopulationItem> items = due.OrderByDescending(population =>
                population.Extracts.Sum(current => (long)current.Extract.Rows)
            )
            .Select(population => new PopulationItem(
                population.Name,
                population.Chapter,
                population.Decisions is [.., var last] ? last.Id : 0
            ));
        _dispatcher.Share("populations", items, cancellation);
    }
}
