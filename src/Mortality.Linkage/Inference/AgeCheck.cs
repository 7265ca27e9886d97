namespace Mortality.Linkage.Inference;

/// <summary>What its candidate births say of a death's claimed age. Each figure is a probability.</summary>
/// <param name="Checked">That the birth is among the candidates that can check the age.</param>
/// <param name="Overstated">That it is, and lowers the age.</param>
/// <param name="ByElder">That it lowers the age because the claim is an elder sibling's birth date.</param>
internal readonly record struct AgeCheck(double Checked, double Overstated, double ByElder);
