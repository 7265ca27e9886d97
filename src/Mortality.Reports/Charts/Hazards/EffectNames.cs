using Mortality.Estimation.Hazards;

namespace Mortality.Reports.Charts.Hazards;

internal static class EffectNames
{
    /// <summary>What a hazard ratio compares.</summary>
    public static string Of(string estimate, string? referencePopulation) =>
        estimate switch
        {
            HazardFit.Slope => "A year older",
            Covariate.Cohort => "Born a year later",
            Covariate.Male => "Men against women",
            _ => $"{Group.PopulationTitle(estimate[(Covariate.Population.Length + 1)..])} against "
                + $"{Group.PopulationTitle(referencePopulation ?? "")}",
        };
}
