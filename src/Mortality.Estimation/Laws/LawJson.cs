using System.Globalization;
using System.Text.Json.Nodes;
using Mortality.Domain;
using Mortality.Estimation.Laws.Families;

namespace Mortality.Estimation.Laws;

/// <summary>Numbers are rounded, so that the last bits of an exponential do not reach a release.</summary>
internal static class LawJson
{
    public static JsonObject Of(LawComparison laws) => new()
    {
        ["deaths"] = FourDecimals(laws.Deaths),
        ["rates"] = new JsonArray([.. laws.Rates.Select(Of)]),
        ["models"] = new JsonArray([.. laws.Models.Select(fit => Of(fit, laws.Rates))]),
        ["warnings"] = new JsonArray([.. laws.Warnings.Select(Of)]),
    };

    private static JsonObject Of(AgeRate rate) =>
        new() { ["age"] = rate.Age, ["deaths"] = FourDecimals(rate.Deaths), ["exposure"] = FourDecimals(rate.Exposure) };

    private static JsonObject Of(FitWarning warning) => new() { ["code"] = warning.Code, ["message"] = warning.Message };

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
            ["estimates"] = Table(fit.Estimates.Select(estimate => (estimate.Name, SixDigits(estimate.Value)))),
            ["standardErrors"] = Table(fit.Estimates.Select(estimate => (estimate.Name, SixDigits(estimate.StandardError)))),
            ["converged"] = fit.Converged,
        };
        if (fit.Law is Beard)
        {
            json["plateau"] = SixDigits(fit.Plateau);
        }

        return json;
    }

    private static JsonObject Table(IEnumerable<(string Key, double? Value)> entries) =>
        new(entries.Select(entry => KeyValuePair.Create(entry.Key, (JsonNode?)entry.Value)));

    private static double? FourDecimals(double value) => Rounded(value, "F4");

    // Significant digits, because Weibull's a is near 1e-16.
    private static double? SixDigits(double? value) => Rounded(value, "G6");

    // Adding zero turns -0 into 0.
    private static double? Rounded(double? value, string format) => value is { } number && double.IsFinite(number)
        ? double.Parse(number.ToString(format, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) + 0.0
        : null;
}
