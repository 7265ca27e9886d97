namespace Mortality.Estimation.Hazards;

/// <summary>The Kaplan-Meier estimate at an exact age.</summary>
public readonly record struct SurvivalPoint(double Age, double Survival)
{
    /// <summary>Minus the logarithm of survival. Infinite once everyone has died.</summary>
    public double CumulativeHazard => Math.Log(1 / Survival);

    /// <summary>From Greenwood's variance, on the scale of ln(-ln S). Null where survival is 0 or 1.</summary>
    public Interval? CumulativeHazard95 =>
        Survival is > 0 and < 1
            ? Interval.AroundLogarithm(CumulativeHazard, Math.Sqrt(GreenwoodSum) / CumulativeHazard)
            : null;

    /// <inheritdoc cref="CumulativeHazard95"/>
    public Interval? Survival95 =>
        CumulativeHazard95 is var (low, high) ? new Interval(Math.Exp(-high), Math.Exp(-low)) : null;

    private double GreenwoodSum { get; init; }

    internal SurvivalPoint After(RiskSet risk) =>
        new(risk.Age, Survival * (risk.AtRisk - risk.Died) / risk.AtRisk)
        {
            GreenwoodSum = GreenwoodSum + (risk.Died / ((double)risk.AtRisk * (risk.AtRisk - risk.Died))),
        };
}
