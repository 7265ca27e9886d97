namespace Mortality.Estimation.Rectangularisation;

/// <summary>The exact ages between which a share of a life table's deaths fall.</summary>
public readonly record struct AgeSpan(double From, double To)
{
    /// <summary>In years. This is the indicator.</summary>
    public double Width => To - From;
}
