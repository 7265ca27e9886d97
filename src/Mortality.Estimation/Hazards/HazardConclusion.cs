namespace Mortality.Estimation.Hazards;

/// <summary>What the proportional-hazards models say, in words.</summary>
internal static class HazardConclusion
{
    private const double Significant = 0.05;

    public static string[] Sentences(HazardComparison hazards)
    {
        if (hazards.Best is not null && FitWarning.FirstReasonForNoFinding(hazards.Warnings) is { } reason)
        {
            return [$"No conclusion should be drawn: {reason}."];
        }

        string?[] sentences =
        [
            Ranking(hazards.Best),
            Plateau(hazards),
            hazards.Warnings.FirstOrDefault(warning => warning.Code == FitWarning.OpenCases)?.Message,
        ];
        return [.. sentences.OfType<string>()];
    }

    public static bool RejectsPlateau(HazardComparison hazards) =>
        hazards.Tests.Any(test => test is { Term: HazardFit.Slope, P: < Significant });

    private static string? Ranking(HazardFit? best) =>
        best is null
            ? null
            : $"The lowest AIC is that of the {(best.Baseline == "constant" ? "constant" : "Gompertz")} baseline with "
                + $"{(best.Covariates.Count == 0 ? "no covariates" : string.Join(" and ", best.Covariates.Select(name => name == Covariate.Male ? "sex" : name)))}.";

    private static string? Plateau(HazardComparison hazards) =>
        hazards.Tests.FirstOrDefault(test => test.Term == HazardFit.Slope) switch
        {
            null => null,
            { P: < Significant } slope => $"The hazard {(slope.Model.B > 0 ? "rises" : "falls")} with age: "
                + $"the fullest model rejects a plateau from {hazards.FirstAge} at the 5% level.",
            _ => $"The fullest model does not reject a plateau from {hazards.FirstAge} at the 5% level. "
                + "That does not prove one: see the interval of b.",
        };
}
