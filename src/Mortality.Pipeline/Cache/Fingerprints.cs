using System.Text.Json;
using System.Text.Json.Nodes;
using Mortality.Domain;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Settings;
using Mortality.Reports;
using Mortality.Storage;

namespace Mortality.Pipeline.Cache;

/// <summary>
/// Hashes of all that a release, or one population's part of it, depends on. A run that finds the same one has nothing
/// to redo.
/// </summary>
internal sealed class Fingerprints(StudySettings settings, ConfigFolder config, PopulationStore models)
{
    /// <summary>The settings that hold for every population, as the manifest shows them.</summary>
    public JsonNode? Settings { get; } =
        JsonSerializer.SerializeToNode(
            new
            {
                settings.Linkage,
                settings.Validation,
                settings.Estimation,
                Config = config.Hash,
            },
            ReleaseDraft.Json
        );

    /// <param name="populations">Their fingerprints.</param>
    public static string OfRelease(
        IEnumerable<string> populations,
        IEnumerable<PopulationFailure> failures,
        IEnumerable<RefusedFile> refused,
        IEnumerable<string> notices
    ) =>
        ContentHash.Of([
            .. populations,
            .. failures.Select(failure => $"{failure.Population} {failure.Cause}"),
            .. refused.Select(file => file.ToString()),
            .. notices,
        ]);

    /// <summary>Of every setting that bears on a population's work.</summary>
    public string OfSettings(PopulationSettings population) =>
        ContentHash.Of([Settings?.ToJsonString(), config.AliasesHash, .. Lines(population)]);

    /// <summary>With the linkage model as it is now saved.</summary>
    public string Of(PopulationInputs inputs)
    {
        // A sum, so that the order of the opposition file's lines plays no part.
        ulong opposition = inputs.Opposition.Acts.Aggregate(0UL, (sum, act) => sum + act.Value);
        Signature model = Signature.OfText(models.LinkageModel(inputs.Name));
        return ContentHash.Of([
            Product.Version,
            Settings?.ToJsonString(),
            inputs.Name,
            $"{inputs.Chapter} {opposition} {model}",
            .. Lines(inputs.Settings),
            .. inputs.Extracts.SelectMany(current =>
                current.Paths.Append($"{current.Extract.Id} {RecordCache.NameOf(current.Extract)}")
            ),
            .. inputs.Decisions.Select(decision => $"{decision.Id} {decision.At.Ticks / TimeSpan.TicksPerMicrosecond}"),
        ]);
    }

    private static IEnumerable<string> Lines(PopulationSettings population) =>
        population.Values.Select(setting => $"{setting.Key} {setting.Value.GetRawText()}");
}
