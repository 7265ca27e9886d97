namespace Mortality.Simulation.Places;

/// <summary>A commune or a parish as it truly is. Each register has its own way of writing it.</summary>
internal sealed record Commune(string Name, string? Code)
{
    /// <summary>Its place in the gazetteer, the largest first.</summary>
    public int Rank { get; init; }

    public bool IsVillage { get; init; }

    public bool IsFlemish { get; init; }

    /// <summary>What a French-speaking clerk calls a Flemish town, where that differs.</summary>
    public string? FrenchName { get; init; }

    /// <summary>The arrondissement of Paris, Lyon or Marseille; zero elsewhere.</summary>
    public int District { get; init; }

    /// <summary>The country or overseas territory; null within the territory studied.</summary>
    public string? Abroad { get; init; }
}
