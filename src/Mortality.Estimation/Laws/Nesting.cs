namespace Mortality.Estimation.Laws;

/// <summary>A law as a special case of a larger one.</summary>
/// <param name="Embed">Gives the larger law's theta for the same curve.</param>
/// <param name="StepInside">
/// Set where the special case is a boundary: the larger law has one more parameter, here the logarithm of zero, which
/// no Newton step can leave. Gives a point just inside, from the smaller law's theta and the last t observed.
/// </param>
internal sealed record Nesting(
    MortalityLaw Law,
    Func<double[], double[]> Embed,
    Func<double[], double, double[]>? StepInside = null
)
{
    /// <summary>Where the added parameter stands in the larger law's theta.</summary>
    public Index Position { get; init; } = ^1;
}
