using System.Text.Json.Nodes;
using Mortality.Domain;
using Mortality.Estimation.Laws.Families;
using static Mortality.Estimation.FitJson;

namespace Mortality.Estimation.Laws;

internal static class LawJson
{
    public static JsonObject Of(LawComparison laws) =>
        new()
        {
            ["deaths"] = FourDecimals(laws.Deaths),
            ["finding"] = Wording.Of(laws.Finding),
            ["dispersion"] = FourDecimals(laws.Dispersion),
            ["censored"] = FourDecimals(laws.Data.Censored),
            ["rates"] = List(laws.Rates, Of),
            ["models"] = List(laws.AllModels, fit => Of(fit, laws)),
            ["warnings"] = FitJson.Of(laws.AllWarnings),
        };

    public static JsonObject Of(LawStudy study)
    {
        JsonObject json = Of(study.Comparison);
        json["best"] = study.Best?.Model;
        json["conclusion"] = study.Conclusion;
        json["powerForKannisto"] = FourDecimals(LawFinding.PowerForKannisto(study.Comparison));
        json["sourceStep"] = study.Comparison.Step?.ToJson();
        json["offCentred"] = study.IsOffCentred;
        json["alpha"] = study.Best is null ? null : ByAge(study.Rates, age => SixDigits(study.Alpha(age)));
        json["power"] = study.Power is { } power ? Of(power) : null;
        json["smooth"] = study.Smooth?.ToJson();
        if (study.Cohorts.Count > 0)
        {
            json["cohorts"] = List(study.Cohorts, Of);
        }

        return json;
    }

    private static JsonObject Of(AgeRate rate) =>
        new()
        {
            ["age"] = rate.Age,
            ["deaths"] = FourDecimals(rate.Deaths),
            ["exposure"] = FourDecimals(rate.Exposure),
        };

    private static JsonObject Of(LawFit fit, LawComparison laws)
    {
        LawFit widened = fit.Widened(laws.Dispersion);
        var json = new JsonObject
        {
            ["model"] = fit.Model,
            ["k"] = fit.K,
            ["logLikelihood"] = FourDecimals(fit.LogLikelihood),
            ["aic"] = FourDecimals(fit.Aic),
            ["bic"] = FourDecimals(fit.Bic),
            ["chiSquare"] = FourDecimals(fit.ChiSquare),
            ["rmse"] = SixDigits(fit.Rmse),
            ["hazard"] = ByAge(laws.Rates, age => SixDigits(fit.Hazard(age + 0.5))),
            ["estimates"] = Values(fit.Estimates),
            ["standardErrors"] = Errors(fit.Estimates),
            ["converged"] = fit.Converged,
            ["onBoundary"] = fit.OnBoundary,
            ["intervals95"] = Intervals(fit.Estimates),
            ["degreesOfFreedom"] = fit.DegreesOfFreedom,
            ["chiSquareP"] = SixDigits(fit.ChiSquareP),
            ["band95"] = ByAge(laws.Rates, age => FitJson.Of(fit.Band95(age + 0.5))),
            ["slowing"] = Of(SlowingOnset.Of(fit, laws)),
            ["standardErrorsWidened"] = Errors(widened.Estimates),
            ["intervals95Widened"] = Intervals(widened.Estimates),
            ["band95Widened"] = ByAge(laws.Rates, age => FitJson.Of(widened.Band95(age + 0.5))),
        };
        if (fit.Law is Beard or Perks or GammaFrailty { Individual: Gompertz })
        {
            json["plateau"] = SixDigits(fit.Plateau);
            json["plateau95"] = FitJson.Of(fit.Plateau95);
            json["plateau95Widened"] = FitJson.Of(widened.Plateau95);
        }

        return json;
    }

    private static JsonObject Of(SlowingOnset onset) =>
        new()
        {
            ["inflection"] = onset.Inflection,
            ["bandLeavesGompertz"] = onset.BandLeavesGompertz,
            ["bandFallsBelowGompertz"] = onset.BandFallsBelowGompertz,
        };

    private static JsonObject Of(AicPower power) =>
        new()
        {
            ["model"] = power.Law.Model,
            ["simulations"] = power.Plan.Count,
            ["seed"] = power.Plan.Seed,
            ["wins"] = power.Wins,
            ["power"] = SixDigits(power.Power),
        };

    private static JsonObject Of(CohortFit cohort) =>
        new()
        {
            ["birthYear"] = cohort.BirthYear,
            ["deaths"] = FourDecimals(cohort.Deaths),
            ["best"] = cohort.Best?.Model,
            ["finding"] = Wording.Of(cohort.Comparison.Finding),
            ["models"] = List(cohort.Models, fit => Of(fit, cohort.Comparison)),
            ["warnings"] = FitJson.Of(cohort.Warnings),
        };

    private static JsonObject ByAge(IReadOnlyList<AgeRate> rates, Func<int, JsonNode?> value) =>
        FitJson.ByAge(rates.Select(rate => rate.Age), value);
}
