namespace Mortality.Estimation.PeriodRates;

/// <summary>Where the slope of log mortality is taken, and how much it is smoothed.</summary>
public sealed record SlopeOptions
{
    /// <summary>The first age with a slope. Its window also uses younger ages.</summary>
    public int FromAge { get; init; } = 60;

    /// <summary>The last age with a slope.</summary>
    public int ToAge { get; init; } = 105;

    /// <summary>How many ages on each side count towards a slope, with weights that fall in a straight line.</summary>
    public int HalfWidth { get; init; } = 4;
}
