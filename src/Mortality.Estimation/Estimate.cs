namespace Mortality.Estimation;

/// <param name="StandardError">Null for a parameter on its boundary, and in a fit that did not converge.</param>
internal sealed record Estimate(string Name, double Value, double? StandardError);
