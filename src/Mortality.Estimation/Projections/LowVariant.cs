namespace Mortality.Estimation.Projections;

/// <summary>The bounds of the low-mortality variant, which follows one of INSEE's (Brutel, 2001).</summary>
internal static class LowVariant
{
    /// <summary>All who reach this age die at it.</summary>
    public const int LastAge = 115;

    /// <summary>Where the published variant ends.</summary>
    public const int PublishedLastYear = 2050;
}
