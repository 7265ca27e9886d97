using Mortality.Linkage.Model;

namespace Mortality.Linkage.Inference;

/// <summary>How likely one death's birth is to be in the register, before any is looked at.</summary>
/// <param name="Absent">
/// That it is not. This covers too the families that the search did not reach, whose likelihood ratios average one.
/// </param>
internal readonly record struct Presence(DeathCoverage Coverage, double Absent);
