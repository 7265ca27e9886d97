namespace Mortality.Simulation.Parishes;

/// <summary>The size, seed and quality of invented parish registers.</summary>
internal sealed record ParishOptions
{
    // Every generation is held in memory.
    public const int MaxDeaths = 200_000;
    public const int MaxAgeRoughness = 5;

    /// <summary>Rows of the burial register. The numbers of baptisms and marriages follow from it.</summary>
    public int Deaths { get; init; } = 2500;

    public int Seed { get; init; } = 6;

    /// <summary>
    /// Scales the errors of stated ages, and changes nothing else. At 0 every age is right; at 2.5 a fifth of adults
    /// are ten years or more off.
    /// </summary>
    public double AgeRoughness { get; init; } = 1;

    /// <summary>The first age of the study. Few reach 90 here.</summary>
    public int MinAge { get; init; } = 80;

    public int ValidateFromAge { get; init; } = 90;

    /// <summary>What is out of range, in words for the user; null when nothing is.</summary>
    public string? Problem =>
        this switch
        {
            { Deaths: < 1 or > MaxDeaths } => $"The number of deaths in the parishes must be from 1 to {MaxDeaths:N0}.",
            { AgeRoughness: not (>= 0 and <= MaxAgeRoughness) } =>
                $"The roughness of ages must be from 0 to {MaxAgeRoughness}.",
            _ => null,
        };
}
