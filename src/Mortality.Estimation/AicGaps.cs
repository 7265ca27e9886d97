namespace Mortality.Estimation;

/// <summary>
/// The rules of thumb of Burnham and Anderson, Model Selection and Multimodel Inference, for a model's AIC less the
/// lowest.
/// </summary>
internal static class AicGaps
{
    /// <summary>Up to this a model has strong support.</summary>
    public const double StrongSupport = 2;

    /// <summary>Beyond this it has none.</summary>
    public const double NoSupport = 10;
}
