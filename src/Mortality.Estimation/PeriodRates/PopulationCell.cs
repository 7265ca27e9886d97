namespace Mortality.Estimation.PeriodRates;

/// <summary>Where a population size comes from.</summary>
public enum PopulationMethod
{
    /// <summary>Taken from <see cref="PopulationOptions.Given"/>.</summary>
    Given,

    /// <summary>The sum of the cohort's later deaths.</summary>
    ExtinctCohort,

    /// <summary>The cohort's later deaths, and an estimate of its survivors when the data end.</summary>
    SurvivorRatio,
}

/// <summary>The people of one sex who have one completed age on 1 January of a year.</summary>
public sealed record PopulationCell(int Year, int Age, double Population)
{
    /// <summary>It holds every age from <see cref="Age"/> up.</summary>
    public bool IsOpenAge { get; init; }

    /// <summary>In an open age group, the method of its youngest cohort.</summary>
    public PopulationMethod Method { get; init; }
}
