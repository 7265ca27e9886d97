namespace Mortality.Simulation.Parishes;

/// <summary>A couple, who live in the parish of their wedding.</summary>
internal sealed record Marriage(Villager Husband, Villager Wife, DateOnly Date, Parish Parish);
