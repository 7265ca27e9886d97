namespace Mortality.Estimation.Laws;

/// <summary>What the data show about the rise of mortality with age, at the ages as they are given.</summary>
public enum Finding
{
    /// <summary>
    /// They show no departure from Gompertz's law, and could easily have missed one; or a defect bars any finding.
    /// </summary>
    Undecided,

    /// <summary>They show no departure from Gompertz's law, and would probably have shown Kannisto's slowing.</summary>
    Gompertz,

    /// <summary>The logarithm of the hazard bends down.</summary>
    Slowing,

    /// <summary>It bends up.</summary>
    Steeper,
}
