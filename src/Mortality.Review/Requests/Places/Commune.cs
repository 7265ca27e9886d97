namespace Mortality.Review.Requests.Places;

internal enum PlaceDoubt
{
    None,

    /// <summary>The record names no commune.</summary>
    UnknownCommune,

    /// <summary>It names Paris, Lyon or Marseille, whose arrondissements each keep their own registers.</summary>
    UnknownArrondissement,

    /// <summary>The commune was split, or its code has served for several.</summary>
    UnclearHolder,
}

/// <summary>Where to ask for the births of a place.</summary>
/// <param name="Key">The same for all the places whose registers are kept together. It orders them.</param>
/// <param name="Name">Of the commune that has the registers today, or else as recorded.</param>
internal sealed record Commune(string Key, string? Code, string? Name)
{
    /// <summary>Null outside France. Both halves of Corsica are 20.</summary>
    public string? Departement { get; init; }

    public bool IsAbroad { get; init; }

    /// <summary>The birthplace as the record has it, in its proper spelling where a list gives one.</summary>
    public string? Birthplace { get; init; }

    public PlaceDoubt Doubt { get; init; }

    /// <summary>For <see cref="PlaceDoubt.UnclearHolder"/>.</summary>
    public IReadOnlyList<CommuneName> PossibleHolders { get; init; } = [];

    public bool CanBeWrittenTo => Name is not null && Doubt != PlaceDoubt.UnknownCommune;

    /// <summary>Without a list of names, the records of one commune may each spell it their own way.</summary>
    public static Commune MostCommon(IEnumerable<Commune> same) =>
        same.GroupBy(commune => commune.Name)
            .OrderBy(spelling => spelling.Key is null)
            .ThenByDescending(spelling => spelling.Count())
            .First()
            .First();
}
