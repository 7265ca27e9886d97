using Mortality.Domain.Documents;
using Mortality.Simulation.Lives;

namespace Mortality.Simulation.Parishes;

/// <summary>A burial record with the truth about it.</summary>
/// <param name="BirthId">Null when the baptism is not in the register.</param>
internal sealed record ParishBurial(DeathRecord Record, Villager Person, string? BirthId)
{
    /// <summary>The stated age less the true one, in years.</summary>
    public int AgeError => Record.StatedAge.GetValueOrDefault().Years - Person.AgeAtDeath;

    public DateError DateError =>
        Math.Abs(AgeError) switch
        {
            0 => DateError.Exact,
            < 10 => DateError.Years,
            _ => DateError.Decade,
        };
}
