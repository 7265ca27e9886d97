using System.Text.Json.Nodes;
using Mortality.Domain;
using static Mortality.Estimation.FitJson;

namespace Mortality.Estimation.AgeErrors;

internal static class AgeErrorJson
{
    public static JsonObject Of(AgeErrorStudy study) =>
        new()
        {
            ["skipped"] = study.Skipped,
            ["conclusion"] = study.Conclusion,
            ["couldExplain"] = study.CouldExplain,
            ["observedStrength"] = study.ObservedStrength is { } strength ? TwoDecimals(strength) : null,
            ["checked"] = study.Checked,
            ["wrong"] = study.Wrong,
            ["undocumented"] = study.Undocumented,
            ["validatedAtSource"] = study.ValidatedAtSource,
            ["rateSource"] = Wording.Of(study.RateSource),
            ["sizesSource"] = Wording.Of(study.SizesSource),
            ["sizes"] = List(study.Sizes, Of),
            ["simulations"] = study.Simulations,
            ["baseline"] = Of(study.Baseline),
            ["atRate"] = Of(study.AtRate),
            ["atUpperLimit"] = Of(study.AtUpperLimit),
            ["atBound"] = Of(study.AtBound),
            ["sizesAtBound"] = List(study.SizesAtBound, Of),
            ["strengthWithoutUndocumented"] = study.StrengthWithoutUndocumented is { } left ? TwoDecimals(left) : null,
            ["atNeededRate"] = Of(study.AtNeededRate),
            ["curve"] = List(study.Curve, Of),
            ["warnings"] = FitJson.Of(study.Warnings),
        };

    private static JsonObject Of(ErrorSize size) =>
        new() { ["years"] = size.Years, ["weight"] = SixDigits(size.Weight) };

    private static JsonObject? Of(AgeErrorOutcome? outcome) =>
        outcome is null
            ? null
            : new()
            {
                ["rate"] = SixDigits(outcome.Rate),
                ["a"] = SixDigits(outcome.Level),
                ["b"] = SixDigits(outcome.Slope),
                ["aicGap"] = TwoDecimals(outcome.AicGap),
                ["expectedWrong"] = TwoDecimals(outcome.ExpectedWrong),
                ["inData"] = Of(outcome.InData),
                ["withoutValidation"] = Of(outcome.WithoutValidation),
            };

    private static JsonObject? Of(ApparentSlowing? slowing) =>
        slowing is null
            ? null
            : new()
            {
                ["strength"] = TwoDecimals(slowing.Strength),
                ["slowingWins"] = SixDigits(slowing.SlowingWins),
                ["asStrong"] = SixDigits(slowing.AsStrong),
            };

    private static double? TwoDecimals(double value) => FourDecimals(Math.Round(value, 2));
}
