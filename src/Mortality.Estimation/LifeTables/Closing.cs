using System.Text.Json.Nodes;

namespace Mortality.Estimation.LifeTables;

/// <summary>How one table was closed.</summary>
/// <param name="Method"><c>hmd</c>, <c>law</c>, <c>tail</c>, <c>none</c>, <c>abridged</c> or <c>published</c>.</param>
/// <param name="FromAge">The first age whose rate the closure replaced; without a law, that of the open group.</param>
/// <param name="Law">The law that gave the last rates, if any did.</param>
/// <param name="Description">The same in a sentence.</param>
public sealed record Closing(string Method, int FromAge, string? Law, string Description)
{
    internal JsonObject ToJson() =>
        new()
        {
            ["method"] = Method,
            ["fromAge"] = FromAge,
            ["law"] = Law,
            ["description"] = Description,
        };
}
