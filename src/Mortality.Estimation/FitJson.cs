using System.Globalization;
using System.Text.Json.Nodes;

namespace Mortality.Estimation;

/// <summary>
/// The parts of every result in JSON. Numbers are rounded, so that the last bits of an exponential do not reach a
/// release.
/// </summary>
internal static class FitJson
{
    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> write) => new([.. items.Select(write)]);

    public static JsonObject ByAge(IEnumerable<int> ages, Func<int, JsonNode?> value) =>
        new(ages.Select(age => KeyValuePair.Create(age.ToString(CultureInfo.InvariantCulture), value(age))));

    public static JsonArray Of(IEnumerable<FitWarning> warnings) =>
        List(warnings, warning => new JsonObject { ["code"] = warning.Code, ["message"] = warning.Message });

    public static JsonObject Table(IEnumerable<(string Key, double? Value)> entries) =>
        new(entries.Select(entry => KeyValuePair.Create(entry.Key, (JsonNode?)entry.Value)));

    public static JsonObject Values(IEnumerable<Estimate> estimates) =>
        Table(estimates.Select(estimate => (estimate.Name, SixDigits(estimate.Value))));

    public static JsonObject Errors(IEnumerable<Estimate> estimates) =>
        Table(estimates.Select(estimate => (estimate.Name, SixDigits(estimate.StandardError))));

    public static JsonObject Intervals(IEnumerable<Estimate> estimates) =>
        new(estimates.Select(estimate => KeyValuePair.Create(estimate.Name, (JsonNode?)Of(estimate.Interval95))));

    public static JsonArray? Of(Interval? interval) =>
        interval is var (low, high) ? new JsonArray(SixDigits(low), SixDigits(high)) : null;

    public static double? FourDecimals(double? value) => Rounded(value, "F4");

    // Significant digits, because Weibull's a is near 1e-16.
    public static double? SixDigits(double? value) => Rounded(value, "G6");

    // Adding zero turns -0 into 0.
    private static double? Rounded(double? value, string format) =>
        value is { } number && double.IsFinite(number)
            ? double.Parse(number.ToString(format, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) + 0.0
            : null;
}
