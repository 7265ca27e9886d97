using System.Text.Json;
using System.Text.Json.Serialization;
using Mortality.Domain.Lives;
using Mortality.Pipeline.Work;
using Mortality.Reports;

namespace Mortality.Pipeline.Releases;

internal sealed record FileNote(string Path, RowNote Note);

/// <summary>One population's share of a release. It is kept, so that a population in which nothing has changed is not analysed again.</summary>
/// <param name="Fingerprint">Of all that it was made from.</param>
/// <param name="Files">Their hashes, by path. The files themselves are in the release.</param>
/// <param name="Lifetimes">For the comparison of populations.</param>
internal sealed record Edition(
    string Fingerprint,
    PopulationSummary Summary,
    ChapterHtml Chapter,
    IReadOnlyDictionary<string, string> Files,
    IReadOnlyList<FileNote> Notes,
    IReadOnlyList<ObservedLife> Lifetimes,
    int LifetimesFromAge
)
{
    private const string FileName = "edition.json";

    // A life that nothing truncates has infinite bounds.
    private static readonly JsonSerializerOptions Json = new()
    {
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        IgnoreReadOnlyProperties = true,
    };

    /// <summary>Null if there is none that can be read.</summary>
    public static Edition? In(WorkFolder folder)
    {
        try
        {
            using FileStream? saved = folder.Has(FileName) ? folder.Read(FileName) : null;
            return saved is null ? null : JsonSerializer.Deserialize<Edition>(saved, Json);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    public static void Remove(WorkFolder folder) => folder.Remove(FileName);

    public void Save(WorkFolder folder) =>
        folder.Write(FileName, stream => JsonSerializer.Serialize(stream, this, Json));
}
