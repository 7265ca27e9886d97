namespace Mortality.Simulation;

/// <summary>The size and seed of one invented population.</summary>
internal sealed record SimulationOptions
{
    public const int MaxDeaths = 100_000_000;
    public const int MaxBirthsPerDeath = 1000;

    // Birth ids have 32 bits.
    private const double MaxBirths = 4e9;

    /// <summary>People in the death register. Repeated records add a few rows to it.</summary>
    public int Deaths { get; init; } = 2500;

    public int Seed { get; init; } = 6;

    /// <summary>
    /// Rows of the birth register for each person in the death register. At low values families shrink to fit.
    /// </summary>
    public double BirthsPerDeath { get; init; } = 3;

    /// <summary>A national register, with deaths from infancy on. For France only.</summary>
    public bool AllAges { get; init; }

    /// <summary>Lines in one more file of a national register, written outside the inbox.</summary>
    public int NextMonth { get; init; }

    /// <summary>What is out of range, in words for the user; null when nothing is.</summary>
    public string? Problem =>
        this switch
        {
            { Deaths: < 1 or > MaxDeaths } => $"The number of deaths must be from 1 to {MaxDeaths:N0}.",
            { BirthsPerDeath: not (>= 1 and <= MaxBirthsPerDeath) } =>
                $"Births per death must be from 1 to {MaxBirthsPerDeath:N0}.",
            { NextMonth: < 0 or > MaxDeaths } => $"The lines of the next month must be from 0 to {MaxDeaths:N0}.",
            { NextMonth: > 0, AllAges: false } => "Only a register of all ages has a next month: add --all-ages.",
            _ when Deaths * BirthsPerDeath > MaxBirths =>
                $"Deaths times births per death must be at most {MaxBirths:N0}.",
            _ => null,
        };
}
