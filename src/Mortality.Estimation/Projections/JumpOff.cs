namespace Mortality.Estimation.Projections;

/// <summary>The level from which a projection starts.</summary>
public enum JumpOff
{
    /// <summary>The trend line's value in the last year, so that one year's chance is not carried forward.</summary>
    Fitted,

    /// <summary>
    /// The last year's own q, so that there is no step. An age without deaths that year starts from its line.
    /// </summary>
    Observed,
}
