using Mortality.Domain.Populations;
using Mortality.Simulation.Places;

namespace Mortality.Simulation.Parishes;

/// <summary>One of five neighbouring parishes, with what sets its registers apart.</summary>
internal sealed record Parish(Commune Commune)
{
    /// <summary>The years of the registers, but for <see cref="LostBaptisms"/>.</summary>
    public static YearRange Years { get; } = new(1700, 1899);

    public static IReadOnlyList<Parish> All { get; } =
    [
        new(Village("Antwerpen", rank: 1) with { FrenchName = "Anvers" }),
        new(Village("Zavelrode", rank: 2)) { LostBaptisms = new(Years.First, 1759) },
        new(Village("Boveldonk", rank: 3)) { LostBaptisms = new(1790, 1804) },
        new(Village("Wijzelhove", rank: 4)) { WritesPatronymics = true },
        new(Village("Moerzelaar", rank: 5)),
    ];

    public YearRange? LostBaptisms { get; init; }

    public bool WritesPatronymics { get; init; }

    public bool HasBaptismsOf(int year) => Years.Contains(year) && LostBaptisms?.Contains(year) != true;

    public static Commune Village(string name, int rank) => new(name, Code: null) { Rank = rank, IsVillage = true };
}
