using Mortality.Domain.Documents;
using Mortality.Domain.Populations;
using Mortality.Pipeline.Cache;

namespace Mortality.Pipeline;

/// <summary>
/// What the stages of one population work with. Disposing waits for their background work, then closes the cache.
/// </summary>
internal sealed class PopulationContext(RunContext run, PopulationInputs inputs, CancellationToken cancellation)
    : IDisposable
{
    public RunContext Run => run;

    public PopulationInputs Inputs => inputs;

    public Population Population => inputs.Settings.Population;

    public CancellationToken Cancellation => cancellation;

    public IPopulationCache Cache { get; } = new PopulationCache(run, inputs, cancellation);

    public BackgroundTasks Background { get; } = new();

    /// <inheritdoc cref="WorkProgress.Start"/>
    public ProgressStep StartStep(string name, string? unit = null, int? total = null) =>
        run.Progress.Start($"{inputs.Name}: {name}", unit, total);

    public StageTimer Time(string stage) => new(run.Logger, inputs.Name, stage);

    /// <summary>
    /// Streams the records of one kind from the database. Deaths and births come quicker from the <see cref="Cache"/>.
    /// </summary>
    public IEnumerable<T> Read<T>(RecordKind kind)
        where T : SourceRecord =>
        run.Extracts.Read<T>(inputs.Extracts.Where(current => current.Extract.Kind == kind), cancellation);

    public void Dispose()
    {
        Background.Dispose();
        Cache.Dispose();
    }
}
