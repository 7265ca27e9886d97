using System.Globalization;
using System.Text.Json.Nodes;
using Mortality.Domain;
using Mortality.Estimation.Laws.Families;
using static Mortality.Estimation.FitJson;

namespace Mortality.Estimation.Laws;

internal static class LawJson
{
    public static JsonObject Of(LawComparison laws) => new()
    {
        ["deaths"] = FourDecimals(laws.Deaths),
        ["rates"] = new JsonArray([.. laws.Rates.Select(Of)]),
        ["models"] = new JsonArray([.. laws.Models.Concat(laws.FrailtyModels).Select(fit => Of(fit, laws.Rates))]),
        ["warnings"] = FitJson.Of(laws.AllWarnings),
    };

    private static JsonObject Of(AgeRate rate) =>
        new() { ["age"] = rate.Age, ["deaths"] = FourDecimals(rate.Deaths), ["exposure"] = FourDecimals(rate.Exposure) };

    private static JsonObject Of(LawFit fit, IReadOnlyList<AgeRate> rates)
    {
        var json = new JsonObject
        {
            ["model"] = fit.Model,
            ["k"] = fit.K,
            ["logLikelihood"] = FourDecimals(fit.LogLikelihood),
            ["aic"] = FourDecimals(fit.Aic),
            ["bic"] = FourDecimals(fit.Bic),
            ["chiSquare"] = FourDecimals(fit.ChiSquare),
            ["rmse"] = SixDigits(fit.Rmse),
            ["hazard"] = Table(rates.Select(rate => (rate.Age.ToString(CultureInfo.InvariantCulture), SixDigits(fit.Hazard(rate.Age + 0.5))))),
            ["estimates"] = Values(fit.Estimates),
            ["standardErrors"] = Errors(fit.Estimates),
            ["converged"] = fit.Converged,
        };
        if (fit.Law is Beard)
        {
            json["plateau"] = SixDigits(fit.Plateau);
        }

        return json;
    }
}
