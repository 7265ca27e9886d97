namespace Mortality.Estimation.Hazards;

/// <summary>One person under observation between two exact ages.</summary>
/// <param name="EntryAge">Zero for someone followed from before any age of interest.</param>
/// <param name="Died">False for someone last seen alive at <paramref name="ExitAge"/>.</param>
internal readonly record struct Lifetime(double EntryAge, double ExitAge, bool Died, int BirthYear, bool IsMale, string Population = "");
