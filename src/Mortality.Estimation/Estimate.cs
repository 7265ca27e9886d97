namespace Mortality.Estimation;

/// <summary>A fitted parameter, under the name that the literature gives it.</summary>
/// <param name="StandardError">Null for a parameter on its boundary, and in a fit that did not converge.</param>
public sealed record Estimate(string Name, double Value, double? StandardError)
{
    /// <summary>Its 95% interval. Null where the fit gives none.</summary>
    public Interval? Interval95 { get; init; }
}
