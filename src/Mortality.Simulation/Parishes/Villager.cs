using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Simulation.Places;

namespace Mortality.Simulation.Parishes;

/// <summary>Someone who lived in the parishes, as they truly were.</summary>
internal sealed class Villager
{
    public required Sex Sex { get; init; }

    public required PersonName Name { get; init; }

    public required PersonName FatherName { get; init; }

    public required PersonName MotherName { get; init; }

    public required DateOnly Birth { get; init; }

    public required DateOnly Death { get; init; }

    public required Commune BirthPlace { get; init; }

    /// <summary>The parish of the last wedding, or else of the birth.</summary>
    public required Parish Home { get; set; }

    /// <summary>The marriage into which they were born; null for an in-migrant.</summary>
    public Marriage? Parents { get; init; }

    /// <summary>The last one.</summary>
    public Villager? Spouse { get; set; }

    public bool HasEmigrated { get; set; }

    /// <summary>Of all their marriages, the eldest first.</summary>
    public List<Villager> Children { get; } = [];

    public int AgeAtDeath => AgeOn(Death);

    public int AgeOn(DateOnly day) => Age.Between(Birth, day).Years;
}
