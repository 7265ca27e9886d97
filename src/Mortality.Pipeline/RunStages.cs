using Mortality.Pipeline.Ingest;
using Mortality.Pipeline.Linking;
using Mortality.Pipeline.Publishing;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Settings;

namespace Mortality.Pipeline;

/// <summary>
/// The parts of a run that do its work. The service wraps them, to share that work among several machines.
/// </summary>
internal interface IRunStages
{
    /// <param name="populations">The settings of those that are to be read, by name.</param>
    IngestResult Ingest(
        Inbox inbox,
        IReadOnlyDictionary<string, PopulationSettings> populations,
        CancellationToken cancellation
    );

    /// <summary>Told of all the populations that are due, before the first is run.</summary>
    void Prepare(IReadOnlyList<PopulationInputs> due, CancellationToken cancellation);

    /// <inheritdoc cref="PopulationRun"/>
    PopulationOutput RunPopulation(PopulationInputs inputs, ReleaseDraft draft, CancellationToken cancellation);
}

/// <summary>The stages as one process does them.</summary>
internal sealed class RunStages(RunContext run, ISearchStage search) : IRunStages
{
    public IngestResult Ingest(
        Inbox inbox,
        IReadOnlyDictionary<string, PopulationSettings> populations,
        CancellationToken cancellation
    ) => IngestStage.Run(run, inbox, populations, cancellation);

    public void Prepare(IReadOnlyList<PopulationInputs> due, CancellationToken cancellation)
    {
        // One population is run at a time, and uses every core.
    }

    public PopulationOutput RunPopulation(
        PopulationInputs inputs,
        ReleaseDraft draft,
        CancellationToken cancellation
    ) => new PopulationRun(run, search).Run(inputs, draft, cancellation);
}
