namespace Mortality.Estimation.Surveys;

/// <summary>One month since entry, counted from 1.</summary>
/// <param name="AtRisk">People under observation at its start.</param>
/// <param name="ExpectedDeaths">The expected hazard, summed over the time that they lived in it.</param>
/// <param name="Survival">The Kaplan-Meier estimate at its end.</param>
/// <param name="ExpectedSurvival">At its end, before scaling.</param>
public sealed record SurveyMonth(
    int Month,
    int AtRisk,
    int Deaths,
    double ExpectedDeaths,
    double Survival,
    double ExpectedSurvival
);
