using System.Text.Json;
using Mortality.Domain;
using Mortality.Reports;
using Mortality.Storage;

namespace Mortality.Pipeline.Ingest;

/// <summary>
/// Passes over large files that look as they did, so that a night with nothing new does not hash gigabytes.
/// </summary>
internal sealed class LargeFiles(ExtractStore store)
{
    public const long DefaultBytes = 8_000_000;

    /// <summary>
    /// Gives what was refused of the file last time, or else calls <paramref name="ingest"/> and remembers what that
    /// refuses.
    /// </summary>
    /// <param name="readWith">A hash of the settings under which the file is read.</param>
    public List<RefusedFile> Once(string path, StableFile file, string readWith, Func<List<RefusedFile>> ingest)
    {
        string looks = ContentHash.Of(Product.Version, readWith, file.Looks(), $"{store.Deliveries.LastAction(path)}");

        // A file that comes back with its old date must still replace what took its place meanwhile.
        string Stamp() => ContentHash.Of(looks, string.Join(',', store.Deliveries.IdsWithin(path)));

        if (store.Deliveries.Seen(path) is { } seen && seen.Stamp == Stamp())
        {
            return JsonSerializer.Deserialize<List<RefusedFile>>(seen.Refusals) ?? [];
        }

        List<RefusedFile> refused = ingest();
        store.Deliveries.Remember(new SeenFile(path, Stamp(), JsonSerializer.Serialize(refused)));
        return refused;
    }
}
