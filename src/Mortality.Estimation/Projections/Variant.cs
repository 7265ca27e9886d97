namespace Mortality.Estimation.Projections;

/// <summary>An assumption about the future of mortality.</summary>
public enum Variant
{
    /// <summary>Each age below 105 keeps its own trend, and life expectancy at 105 is fixed.</summary>
    Central,

    /// <summary>Ages from 75 fall as 65-74 did over 30 years, q is flat from 100, and nobody outlives 115.</summary>
    Low,

    /// <summary>Each age falls at a share of its central pace.</summary>
    High,

    /// <summary>Central below 100. From there, a law fitted to each projected year's ages 80-99.</summary>
    Law,
}
