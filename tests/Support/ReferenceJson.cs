using System.Text.Json;
using System.Text.Json.Nodes;

namespace Mortality.Tests.Support;

internal static class ReferenceJson
{
    /// <summary>
    /// Every value of a reference answer is in the result: counts exactly, likelihoods within 0.01, the rest within
    /// 0.1% or the reference's rounding.
    /// </summary>
    public static void AssertHolds(JsonNode expected, JsonNode actual, string key = "")
    {
        switch (expected)
        {
            case JsonObject fields:
                Assert.All(fields.Where(field => field.Key is not ("file" or "args")), field =>
                    AssertHolds(field.Value, actual[field.Key], field.Key)
                );
                break;
            case JsonArray items:
                Assert.Equal(items.Count, actual.AsArray().Count);
                Assert.All(items.Zip(actual.AsArray()), pair => AssertHolds(pair.First, pair.Second, key));
                break;
            case JsonValue when expected.GetValueKind() == JsonValueKind.Number:
                double tolerance = key switch
                {
                    "deaths" or "age" or "k" => 0,
                    "logLikelihood" => 0.01,
                    "aic" or "bic" => 0.02,
                    _ => Math.Max(0.001 * Math.Abs((double)expected), key is "exposure" or "rmse" ? 0.00005 : 0.00001),
                };
                Assert.True(
                    Math.Abs((double)expected - (double)actual) <= tolerance,
                    $"{expected.GetPath()} is {actual}, not {expected}"
                );
                break;
            default:
                Assert.Equal((string)expected, (string)actual);
                break;
        }
    }
}
