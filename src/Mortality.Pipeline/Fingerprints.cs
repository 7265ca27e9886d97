using System.Text.Json;
using System.Text.Json.Nodes;
using Mortality.Domain;
using Mortality.Pipeline.Analysis;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Settings;
using Mortality.Reports;
using Mortality.Storage;

namespace Mortality.Pipeline;

/// <summary>Hashes of all that a result depends on. A run that finds the same one has nothing to redo.</summary>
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

    public static IEnumerable<string> Of(PopulationSettings population) =>
        population.Values.Select(setting => $"{setting.Key} {setting.Value.GetRawText()}");

    /// <summary>With the linkage model as it is now saved.</summary>
    /// <param name="number">Its place in the report.</param>
    public string Of(PopulationInputs inputs, int number) =>
        ContentHash.Of([
            Product.Version,
            Settings?.ToJsonString(),
            inputs.Name,
            $"{number} {inputs.Opposition.Signature} {Work.Digest.Of(models.LinkageModel(inputs.Name))}",
            .. Of(inputs.Settings),
            .. inputs.Extracts.SelectMany(current =>
                current.Paths.Append($"{current.Extract.Id} {Work.RecordCache.NameOf(current.Extract)}")
            ),
            .. inputs.Decisions.Select(decision => $"{decision.Id} {decision.At.Ticks / TimeSpan.TicksPerMicrosecond}"),
        ]);
}
