using Mortality.Estimation.Hazards;
using Mortality.Reports.Language;
using static Mortality.Reports.Language.ReportLanguage;

namespace Mortality.Reports.Charts.Hazards;

internal static class EffectNames
{
    /// <summary>What a hazard ratio compares.</summary>
    public static string Of(string estimate, string? referencePopulation) =>
        estimate switch
        {
            HazardFit.Slope => Say["A year older"],
            Covariate.Cohort => Say["Born a year later"],
            Covariate.Male => Say["Men against women"],
            _ => Say[
                "{0} against {1}|populations",
                OfPopulation(estimate[(Covariate.Population.Length + 1)..]),
                OfPopulation(referencePopulation ?? "")
            ],
        };

    /// <summary>Whom a curve describes, within a sentence.</summary>
    public static string OfGroup(KaplanMeier curve) =>
        curve.Group.StartsWith(Covariate.Population, StringComparison.Ordinal)
            ? OfPopulation(curve.Group[(Covariate.Population.Length + 1)..])
            : Say.Message(curve.Title);

    // A name is the user's own, even where it happens to be an English word.
    private static string OfPopulation(string name) =>
        name.Length == 0 ? Say.Message(Group.PopulationTitle(name)) : Group.PopulationTitle(name);
}
