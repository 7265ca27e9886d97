namespace Mortality.Simulation;

/// <summary>The rows written for one population, by kind.</summary>
/// <param name="Deaths">Includes repeated records, and those that two files share.</param>
internal sealed record SimulationSummary(long Deaths, long Births, long Counts, long Evidence);
