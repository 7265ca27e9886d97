namespace Mortality.Estimation.Hazards;

/// <summary>One year of age in a Kaplan-Meier table.</summary>
/// <param name="Start">The estimate on reaching the birthday, or at the start of the curve if that is later.</param>
/// <param name="AtRisk">People under observation then.</param>
/// <param name="Entered">Those who come under observation later in the year.</param>
/// <param name="Censored">Those last seen alive in the year.</param>
public sealed record SurvivalYear(int Age, SurvivalPoint Start, int AtRisk, int Entered, int Deaths, int Censored);
