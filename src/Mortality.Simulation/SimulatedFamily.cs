using Mortality.Domain.Documents;
using Mortality.Simulation.Families;
using Mortality.Simulation.Lives;

namespace Mortality.Simulation;

/// <summary>
/// One family as it was, and what the registers made of it. Many families have no death in the register.
/// </summary>
internal sealed record SimulatedFamily(
    Household Household,
    IReadOnlyList<BirthRecord> Births,
    IReadOnlyList<SimulatedDeath> Deaths,
    IReadOnlyList<EvidenceRecord> Evidence
);

/// <summary>A death record with the truth about it.</summary>
/// <param name="BirthId">Null when the birth is not in the register.</param>
internal sealed record SimulatedDeath(DeathRecord Record, Life Life, string? BirthId)
{
    /// <summary>A second record, under another id, of the death before it in the family's list.</summary>
    public bool IsRepeat { get; init; }
}
