namespace Mortality.Estimation.Rectangularisation;

/// <summary>A local maximum of a curve over age.</summary>
internal sealed record Peak(double Age, double Height);
