namespace Mortality.Estimation.Laws;

/// <summary>The five laws fitted to those born in one year.</summary>
public sealed class CohortFit
{
    internal CohortFit(int birthYear, LawComparison comparison)
    {
        BirthYear = birthYear;
        Comparison = comparison;
    }

    public int BirthYear { get; }

    public double Deaths => Comparison.Deaths;

    /// <summary>Without the laws that the data cannot identify.</summary>
    public IReadOnlyList<LawFit> Models => Comparison.Models;

    /// <summary>The law with the lowest AIC. Null if none could be fitted.</summary>
    public LawFit? Best => Comparison.Best;

    public IReadOnlyList<FitWarning> Warnings => Comparison.Warnings;

    internal LawComparison Comparison { get; }

    /// <summary>
    /// Gompertz's AIC less that of the best law that slows: positive where the cohort favours slowing.
    /// </summary>
    internal double? SlowingLead => Comparison.GompertzFit?.Aic - Comparison.BestSlowing?.Aic;

    internal Estimate? GompertzSlope =>
        Comparison.GompertzFit?.Estimates.FirstOrDefault(estimate => estimate.Name == "b");
}
