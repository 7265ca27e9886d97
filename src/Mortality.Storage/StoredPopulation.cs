namespace Mortality.Storage;

/// <summary>What is kept of a population from one run to the next.</summary>
internal sealed class StoredPopulation
{
    public required string Name { get; init; }

    /// <summary>
    /// Its last <c>population.json</c>, which still applies after the population's folder has left the inbox.
    /// </summary>
    public string? Settings { get; set; }

    /// <summary>
    /// What goes into its case ids in place of its name, so that a rename changes none. Null for the name.
    /// </summary>
    public string? IdSeed { get; init; }
}

internal sealed class StoredLinkageModel
{
    public required string Population { get; init; }

    public required string Json { get; set; }

    public required DateTime LearnedAt { get; set; }
}
