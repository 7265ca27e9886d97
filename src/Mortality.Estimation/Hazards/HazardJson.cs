using System.Text.Json.Nodes;
using static Mortality.Estimation.FitJson;

namespace Mortality.Estimation.Hazards;

internal static class HazardJson
{
    public static JsonObject Of(HazardComparison hazards) =>
        new()
        {
            ["deaths"] = hazards.Deaths,
            ["people"] = hazards.People,
            ["exposure"] = FourDecimals(hazards.Exposure),
            ["firstAge"] = hazards.FirstAge,
            ["centre"] = hazards.Models.Count > 0 ? hazards.Centre : null,
            ["referencePopulation"] = hazards.ReferencePopulation,
            ["models"] = List(hazards.Models, Model),
            ["tests"] = List(hazards.Tests, Test),
            ["allTests"] = List(hazards.AllTests, Test),
            ["kaplanMeier"] = List(hazards.Curves, Curve),
            ["warnings"] = FitJson.Of(hazards.Warnings),
        };

    /// <summary>A fit that stands outside a comparison.</summary>
    public static JsonObject? Plain(HazardFit? fit) =>
        fit is null
            ? null
            : new()
            {
                ["logLikelihood"] = FourDecimals(fit.LogLikelihood),
                ["estimates"] = Values(fit.Estimates),
                ["standardErrors"] = Errors(fit.Estimates),
                ["intervals95"] = Intervals(fit.Estimates),
            };

    private static JsonObject Model(HazardFit fit) =>
        new()
        {
            ["baseline"] = fit.Baseline,
            ["covariates"] = Covariates(fit),
            ["logLikelihood"] = FourDecimals(fit.LogLikelihood),
            ["k"] = fit.ParameterCount,
            ["aic"] = FourDecimals(fit.Aic),
            ["aicGap"] = FourDecimals(fit.AicGap),
            ["rank"] = fit.Rank,
            ["estimates"] = Values(fit.Estimates),
            ["standardErrors"] = Errors(fit.Estimates),
            ["intervals95"] = Intervals(fit.Estimates),
            ["hazardRatios"] = Values(fit.HazardRatios),
            ["hazardRatioIntervals95"] = Intervals(fit.HazardRatios),
            ["converged"] = fit.Converged,
        };

    private static JsonArray Covariates(HazardFit fit) => List(fit.Covariates, name => name);

    private static JsonObject Test(TermTest test) =>
        new()
        {
            ["term"] = test.Term,
            ["baseline"] = test.Model.Baseline,
            ["covariates"] = Covariates(test.Model),
            ["statistic"] = FourDecimals(test.Statistic),
            ["df"] = test.DegreesOfFreedom,
            ["p"] = SixDigits(test.P),
        };

    private static JsonObject Curve(KaplanMeier curve) =>
        new()
        {
            ["group"] = curve.Group,
            ["deaths"] = curve.Deaths,
            ["fromAge"] = FourDecimals(curve.FromAge),
            ["toAge"] = FourDecimals(curve.ToAge),
            ["constant"] = Plain(curve.Constant),
            ["gompertz"] = Plain(curve.Gompertz),
            ["years"] = List(curve.Years, year => Year(curve, year)),
        };

    private static JsonObject Year(KaplanMeier curve, SurvivalYear year) =>
        new()
        {
            ["age"] = year.Age,
            ["atRisk"] = year.AtRisk,
            ["entered"] = year.Entered,
            ["deaths"] = year.Deaths,
            ["censored"] = year.Censored,
            ["survival"] = SixDigits(year.Start.Survival),
            ["survival95"] = FitJson.Of(year.Start.Survival95),
            ["cumulativeHazard"] = SixDigits(year.Start.CumulativeHazard),
            ["cumulativeHazard95"] = FitJson.Of(year.Start.CumulativeHazard95),
            ["constant"] = SixDigits(curve.Constant?.CumulativeHazard(curve.FromAge, year.Start.Age)),
            ["gompertz"] = SixDigits(curve.Gompertz?.CumulativeHazard(curve.FromAge, year.Start.Age)),
        };
}
