using Mortality.Simulation.Families;
using Mortality.Simulation.Lives;
using Mortality.Simulation.Places;

namespace Mortality.Simulation.Registers;

/// <summary>All that a clerk could be told about a death.</summary>
internal sealed record Deceased(Household Household, Child Child, Life Life, Adult? Spouse, Commune DeathPlace);
