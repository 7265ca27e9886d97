using Mortality.Domain;

namespace Mortality.Estimation.Laws;

/// <summary>What <see cref="LawStudy.Fit"/> does besides fitting the five laws and the three frailty models.</summary>
public sealed record LawOptions
{
    /// <summary>Also fit Makeham and Perks.</summary>
    public bool MakehamAndPerks { get; init; }

    /// <summary>
    /// Take each yearly rate as the hazard at x + alpha, with the best law's alphas, in place of x + 0.5.
    /// </summary>
    public bool OffCentred { get; init; }

    /// <summary>For the power of AIC. Null leaves it out.</summary>
    public SimulationPlan? Simulations { get; init; } = new();

    /// <summary>The rates of single cohorts by birth year, each to be fitted apart.</summary>
    public IReadOnlyDictionary<int, IReadOnlyList<AgeRate>>? Cohorts { get; init; }

    /// <summary>For <see cref="LawStudy.FitLives"/>: also fit each birth year apart.</summary>
    public bool ByCohort { get; init; }

    /// <summary>
    /// The age from which the deaths come from another source. The study then looks for a step in the rates there.
    /// </summary>
    public int? SourceChangeAge { get; init; }

    /// <summary>
    /// What is known of the data and cannot be seen in the rates, such as survivors. The conclusion takes account of
    /// it.
    /// </summary>
    public IReadOnlyList<FitWarning> Warnings { get; init; } = [];
}
