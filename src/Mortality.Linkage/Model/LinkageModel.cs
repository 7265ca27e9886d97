using System.Text.Json;
using System.Text.Json.Nodes;
using Mortality.Domain;
using Mortality.Linkage.Names;

namespace Mortality.Linkage.Model;

/// <summary>How the model was learned.</summary>
/// <param name="Converged">False when learning stopped because it ran out of iterations.</param>
internal sealed record Training(int Deaths, int Births, int SampledDeaths, int Iterations, bool Converged)
{
    /// <summary>
    /// Records that repeat another birth, or have no real name. They are not among the <see cref="Births"/>.
    /// </summary>
    public int BirthsLeftOut { get; init; }
}

/// <summary>
/// Everything that linkage learns from the registers. Kept between runs, so that probabilities do not drift.
/// </summary>
internal sealed record LinkageModel(ErrorRates Rates, Frequencies Frequencies, Training Training)
{
    // A rare name could point at one person.
    private const int LeastCountShown = 20;
    private const int NamesShown = 25;
    private const double MostBirthsTaken = 0.9;

    /// <summary>
    /// The cases at each claimed age when it was learned, so that validation's prior does not drift either. Null where
    /// they were not counted.
    /// </summary>
    public Dictionary<int, int>? CasesByAge { get; init; }

    /// <summary>
    /// The share of births that no death takes. It is an estimate, so the last few must not be forced onto whoever is
    /// left.
    /// </summary>
    public double BirthsLeft =>
        1
        - Math.Min(
            MostBirthsTaken,
            Rates[Factor.Presence, Level.Registered] * Training.Deaths / Math.Max(1, Training.Births)
        );

    /// <summary>A model that was saved without these terms has one share for everyone.</summary>
    public CoverageEffects Coverage { get; init; } = CoverageEffects.Even(Rates);

    public static LinkageModel FromJson(string json)
    {
        Saved saved = JsonSerializer.Deserialize<Saved>(json, JsonSerializerOptions.Web)
            ?? throw new JsonException("The linkage model is empty.");
        ErrorRates rates = ErrorRates.FromSaved(
            (factor, level) =>
                saved.Rates.GetValueOrDefault(Wording.Of(factor), []).TryGetValue(Wording.Of(level), out double rate)
                    ? rate
                    : null
        );
        return new LinkageModel(rates, saved.Frequencies, saved.Training)
        {
            CasesByAge = saved.CasesByAge,
            Coverage = saved.Coverage ?? CoverageEffects.Even(rates),
        };
    }

    /// <summary>Whether either register has grown or shrunk by a tenth since the model was learned.</summary>
    public bool IsOutgrown(int deaths, int births) =>
        HasMoved(Training.Deaths, deaths) || HasMoved(Training.Births + Training.BirthsLeftOut, births);

    public string ToJson() =>
        JsonSerializer.Serialize(
            new Saved(Training, RatesByName(), Frequencies, CasesByAge, Coverage),
            JsonSerializerOptions.Web
        );

    /// <summary>The model for people to read: every rate, and only the commonest names.</summary>
    public JsonObject Describe() =>
        new()
        {
            ["training"] = JsonSerializer.SerializeToNode(Training, JsonSerializerOptions.Web),
            ["rates"] = JsonSerializer.SerializeToNode(
                RatesByName()
                    .ToDictionary(
                        factor => factor.Key,
                        factor => factor.Value.ToDictionary(level => level.Key, level => Math.Round(level.Value, 6))
                    )
            ),
            ["frequencies"] = JsonSerializer.SerializeToNode(
                Enum.GetValues<NameList>().ToDictionary(Wording.Of, list => Commonest(Frequencies.Names[list]))
            ),
        };

    private static bool HasMoved(int then, int now) => now != then && 10L * Math.Abs(now - then) >= then;

    private static JsonObject Commonest(Dictionary<string, int> counts) =>
        new()
        {
            ["distinct"] = counts.Count,
            ["total"] = counts.Values.Sum(count => (long)count),
            ["commonest"] = new JsonObject(
                counts
                    .Where(name => name.Value >= LeastCountShown)
                    .OrderByDescending(name => name.Value)
                    .ThenBy(name => name.Key, StringComparer.Ordinal)
                    .Take(NamesShown)
                    .Select(name => KeyValuePair.Create(name.Key, (JsonNode?)name.Value))
            ),
        };

    private Dictionary<string, Dictionary<string, double>> RatesByName() =>
        Enum.GetValues<Factor>()
            .ToDictionary(Wording.Of, factor =>
                ErrorRates.LevelsOf(factor).ToDictionary(Wording.Of, level => Rates[factor, level])
            );

    private sealed record Saved(
        Training Training,
        Dictionary<string, Dictionary<string, double>> Rates,
        Frequencies Frequencies,
        Dictionary<int, int>? CasesByAge,
        CoverageEffects? Coverage
    );
}
