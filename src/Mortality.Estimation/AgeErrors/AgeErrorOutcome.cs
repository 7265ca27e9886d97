namespace Mortality.Estimation.AgeErrors;

/// <summary>The slowing that a Gompertz cohort with age errors shows.</summary>
/// <param name="Strength">In its expected deaths, on the scale of <see cref="AgeErrorStudy.ObservedStrength"/>.</param>
public sealed record ApparentSlowing(double Strength)
{
    /// <summary>
    /// The share of simulated cohorts in which a law that slows has the lowest AIC. Null where none were simulated.
    /// </summary>
    public double? SlowingWins { get; init; }

    /// <summary>The share of them that slow at least as strongly as the data.</summary>
    public double? AsStrong { get; init; }
}

/// <summary>What errors at one rate would do.</summary>
/// <param name="Rate">The chance that a death is given a wrong age.</param>
/// <param name="Level">
/// The true hazard at the first age, in the Gompertz law that fits the data best once these errors are added.
/// </param>
/// <param name="Slope">The b of that law.</param>
/// <param name="AicGap">The AIC of that law with its errors, less that of the best law without errors.</param>
/// <param name="ExpectedWrong">How many of the checked ages would have been found wrong.</param>
/// <param name="InData">With the checked ages corrected, as in the data.</param>
/// <param name="WithoutValidation">
/// With no age corrected. Null where the data hold no checked age, so that it would be the same.
/// </param>
public sealed record AgeErrorOutcome(
    double Rate,
    double Level,
    double Slope,
    double AicGap,
    double ExpectedWrong,
    ApparentSlowing InData,
    ApparentSlowing? WithoutValidation
);
