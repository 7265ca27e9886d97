namespace Mortality.Estimation.PeriodRates;

/// <summary>How populations are rebuilt from deaths.</summary>
public sealed record PopulationOptions
{
    /// <summary>The first age rebuilt. The methods assume that nobody migrates after it.</summary>
    public int FromAge { get; init; } = 80;

    /// <summary>Official populations of the same sex. They fill the cells that are not rebuilt.</summary>
    public IReadOnlyList<PopulationCell> Given { get; init; } = [];

    /// <summary>
    /// The number aged 90 or more on the 1 January after the last year of deaths, to which the survivor ratios are
    /// tuned. Null takes it from <see cref="Given"/>, if that has it.
    /// </summary>
    public double? Official90Plus { get; init; }

    /// <summary>False takes every population from <see cref="Given"/>.</summary>
    public bool Rebuild { get; init; } = true;
}
