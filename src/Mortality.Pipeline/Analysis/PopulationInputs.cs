using Mortality.Domain.Review;
using Mortality.Pipeline.Review;
using Mortality.Pipeline.Settings;
using Mortality.Storage;

namespace Mortality.Pipeline.Analysis;

/// <summary>The facts, decisions and settings of one population, as they stood when the run began its analysis.</summary>
/// <param name="Decisions">The whole history, undone ones included.</param>
internal sealed record PopulationInputs(
    PopulationSettings Settings,
    IReadOnlyList<CurrentExtract> Extracts,
    IReadOnlyList<Decision> Decisions,
    OppositionList Opposition
)
{
    public string Name => Settings.Population.Name;
}
