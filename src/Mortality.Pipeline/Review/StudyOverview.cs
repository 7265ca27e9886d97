using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Settings;
using Mortality.Storage;

namespace Mortality.Pipeline.Review;

/// <summary>What a study has read, run and published.</summary>
internal sealed class StudyOverview(StudySettings settings, StudyDatabase database)
{
    private readonly ReleaseShelf _shelf = new(settings.Folders.Data);

    /// <summary>Newest first.</summary>
    public IReadOnlyList<RunRecord> Runs(int count) => new RunLog(database).Latest(count);

    public IReadOnlyList<CurrentExtract> Extracts() =>
        [
            .. new PopulationStore(database)
                .All()
                .Select(population => population.Name)
                .Order(StringComparer.Ordinal)
                .SelectMany(new ExtractStore(database).Current),
        ];

    /// <summary>Newest first.</summary>
    public IReadOnlyList<Manifest> Releases() =>
        [
            .. _shelf
                .Folders()
                .Select(ReleaseShelf.ManifestIn)
                .OfType<Manifest>()
                .OrderByDescending(manifest => manifest.PublishedAt),
        ];

    /// <summary>Null unless the release's manifest lists the file, so that a request can name nothing else on the disk.</summary>
    public string? ReleaseFile(string release, string path) =>
        _shelf.Folders().FirstOrDefault(folder => Path.GetFileName(folder) == release) is { } found
        && (path == Manifest.FileName || ReleaseShelf.ManifestIn(found)?.Outputs.ContainsKey(path) == true)
        && Path.Combine(found, path) is var file
        && File.Exists(file)
            ? file
            : null;
}
