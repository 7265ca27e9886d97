using Mortality.Domain.Review;
using Mortality.Pipeline.Settings;
using Mortality.Review;
using Mortality.Storage;

namespace Mortality.Pipeline;

/// <summary>
/// The facts, decisions and settings of one population, as they stood when the run began its analysis.
/// </summary>
/// <param name="Decisions">The whole history, undone ones included.</param>
/// <param name="Chapter">Its place in the report, from 1.</param>
internal sealed record PopulationInputs(
    PopulationSettings Settings,
    IReadOnlyList<CurrentExtract> Extracts,
    IReadOnlyList<Decision> Decisions,
    OppositionList Opposition,
    int Chapter
)
{
    public string Name => Settings.Population.Name;

    /// <inheritdoc cref="StoredPopulation.IdSeed"/>
    public string IdSeed
    {
        get => field ?? Name;
        init;
    }
}
