using System.Globalization;
using System.Text.Json;
using Mortality.Reports.Changes;

namespace Mortality.Pipeline.Releases.Changes;

/// <summary>Compares the laws of two <c>fits.json</c>.</summary>
internal static class EstimateShifts
{
    private const int AgeStep = 5;
    private const int AgesShown = 5;

    public static IReadOnlyList<EstimateChanges> Compare(Stream earlier, Stream later)
    {
        Dictionary<string, Laws> before = Read(earlier);
        Dictionary<string, Laws> after = Read(later);
        return
        [
            .. before
                .Keys.Union(after.Keys)
                .Order(StringComparer.Ordinal)
                .Select(sex =>
                    Compare(sex, before.GetValueOrDefault(sex, Laws.None), after.GetValueOrDefault(sex, Laws.None))
                )
                .Where(fit =>
                    fit.Deaths != fit.DeathsBefore
                    || fit.BestLaw != fit.BestLawBefore
                    || fit.Hazards.Any(hazard => hazard.After != hazard.Before)
                ),
        ];
    }

    private static EstimateChanges Compare(string sex, Laws before, Laws after) =>
        new(
            sex,
            before.Deaths,
            after.Deaths,
            before.Best,
            after.Best,
            Hazards(before.Fit(before.Best), after.Fit(after.Best)),
            Parameters(before.Fit(after.Best), after.Fit(after.Best))
        );

    // The highest round ages that both fits reach, or their last common age.
    private static HazardChange[] Hazards(Fit? before, Fit? after)
    {
        if (before is null || after is null)
        {
            return [];
        }

        HazardChange[] common =
        [
            .. after
                .Hazard.Where(at => before.Hazard.GetValueOrDefault(at.Key) > 0)
                .OrderBy(at => at.Key)
                .Select(at => new HazardChange(
                    at.Key,
                    before.Hazard[at.Key],
                    at.Value,
                    Math.Round((at.Value / before.Hazard[at.Key]) - 1, 6)
                )),
        ];
        HazardChange[] round = [.. common.Where(hazard => hazard.Age % AgeStep == 0).TakeLast(AgesShown)];
        return round.Length > 0 ? round : [.. common.TakeLast(1)];
    }

    // A law counts age from the first age of its fit, so its parameters mean something else once that has moved.
    private static ParameterChange[] Parameters(Fit? before, Fit? after) =>
        before is null || after is null || before.FirstAge != after.FirstAge
            ? []
            :
            [
                .. after
                    .Estimates.Where(estimate => before.Estimates.ContainsKey(estimate.Key))
                    .Select(estimate => new ParameterChange(
                        estimate.Key,
                        before.Estimates[estimate.Key],
                        estimate.Value,
                        after.Errors.GetValueOrDefault(estimate.Key) is > 0 and double error
                            ? Math.Round((estimate.Value - before.Estimates[estimate.Key]) / error, 4)
                            : null
                    )),
            ];

    private static Dictionary<string, Laws> Read(Stream file)
    {
        try
        {
            using var json = JsonDocument.Parse(file);
            return json
                .RootElement.GetProperty("laws")
                .EnumerateObject()
                .ToDictionary(
                    sex => sex.Name,
                    sex => new Laws(
                        sex.Value.GetProperty("deaths").GetDouble(),
                        sex.Value.TryGetProperty("best", out JsonElement best) ? best.GetString() : null,
                        [.. sex.Value.GetProperty("models").EnumerateArray().Select(FitOf)]
                    )
                );
        }
        catch (Exception error)
            when (error
                    is JsonException
                        or KeyNotFoundException
                        or InvalidOperationException
                        or FormatException
                        or OverflowException
                        or ArgumentException
            )
        {
            throw new InvalidDataException("it does not hold fitted laws", error);
        }
    }

    private static Fit FitOf(JsonElement fit) =>
        new(
            fit.GetProperty("model").GetString(),
            Numbers(fit, "hazard").ToDictionary(at => int.Parse(at.Key, CultureInfo.InvariantCulture), at => at.Value),
            Numbers(fit, "estimates"),
            Numbers(fit, "standardErrors")
        );

    private static Dictionary<string, double> Numbers(JsonElement fit, string key) =>
        fit.TryGetProperty(key, out JsonElement numbers) && numbers.ValueKind == JsonValueKind.Object
            ? numbers
                .EnumerateObject()
                .Where(number => number.Value.ValueKind == JsonValueKind.Number)
                .ToDictionary(number => number.Name, number => number.Value.GetDouble())
            : [];

    private sealed record Laws(double Deaths, string? Best, IReadOnlyList<Fit> Fits)
    {
        public static readonly Laws None = new(0, null, []);

        public Fit? Fit(string? model) => Fits.FirstOrDefault(fit => fit.Model == model);
    }

    private sealed record Fit(
        string? Model,
        Dictionary<int, double> Hazard,
        Dictionary<string, double> Estimates,
        Dictionary<string, double> Errors
    )
    {
        public int FirstAge => Hazard.Keys.DefaultIfEmpty().Min();
    }
}
