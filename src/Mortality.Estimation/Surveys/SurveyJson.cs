using System.Text.Json.Nodes;
using Mortality.Estimation.Hazards;
using static Mortality.Estimation.FitJson;

namespace Mortality.Estimation.Surveys;

internal static class SurveyJson
{
    public static JsonObject Of(SurveyCorrection survey) =>
        new()
        {
            ["people"] = survey.People,
            ["deaths"] = survey.Deaths,
            ["firstAge"] = survey.People > 0 ? survey.FirstAge : null,
            ["meanEntryAge"] = SixDigits(survey.MeanEntryAge),
            ["delayMonths"] = SixDigits(survey.Options.DelayMonths),
            ["expectedFrom"] = survey.Options.ExpectedHazard is null ? "refit" : "given",
            ["hazardAtEntry"] = SixDigits(survey.HazardAtEntry),
            ["factor"] = SixDigits(survey.Factor?.Value),
            ["factor95"] = FitJson.Of(survey.Factor?.Interval95),
            ["missed"] = SixDigits(survey.Missed?.Value),
            ["missed95"] = FitJson.Of(survey.Missed?.Interval95),
            ["missingMonths"] = SixDigits(survey.MissingMonths),
            ["seen"] = HazardJson.Plain(survey.Seen),
            ["refit"] = HazardJson.Plain(survey.Refit),
            ["months"] = List(survey.Months, month => Month(month, survey.Factor)),
            ["ages"] = List(survey.Ages, age => Age(age, survey.Refit)),
            ["warnings"] = FitJson.Of(survey.Warnings),
        };

    private static JsonObject Month(SurveyMonth month, Estimate? factor) =>
        new()
        {
            ["month"] = month.Month,
            ["atRisk"] = month.AtRisk,
            ["deaths"] = month.Deaths,
            ["expectedDeaths"] = SixDigits(month.ExpectedDeaths),
            ["survival"] = SixDigits(month.Survival),
            ["expectedSurvival"] = SixDigits(month.ExpectedSurvival),
            ["scaledSurvival"] = SixDigits(factor?.Value * month.ExpectedSurvival),
        };

    private static JsonObject Age(SurveyAge age, HazardFit? refit) =>
        new()
        {
            ["age"] = age.Age,
            ["deaths"] = age.Seen.Deaths,
            ["exposure"] = FourDecimals(age.Seen.Exposure),
            ["seen"] = SixDigits(age.Seen.Rate),
            ["corrected"] = SixDigits(age.Corrected),
            ["delayedDeaths"] = age.Delayed.Deaths,
            ["delayedExposure"] = FourDecimals(age.Delayed.Exposure),
            ["delayed"] = SixDigits(age.Delayed.Rate),
            ["refit"] = SixDigits(refit?.Hazard(age.Age + 0.5)),
            ["refit95"] = FitJson.Of(refit?.HazardInterval(age.Age + 0.5)),
        };
}
