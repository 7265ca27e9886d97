using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Releases.Standing;
using Mortality.Pipeline.Settings;
using Mortality.Review;
using Mortality.Storage;

namespace Mortality.Service;

/// <summary>What a study has read, run and published.</summary>
internal sealed class StudyOverview(StudySettings settings, StudyDatabase database)
{
    private readonly ReleaseStore _releases = new(settings.Folders.Data);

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

    /// <summary>By file, the signs that the latest release lost an unusual part of it.</summary>
    public ILookup<string, string> Concerns() =>
        (_releases.LatestManifest()?.Populations ?? [])
            .SelectMany(population => population.Inputs)
            .SelectMany(input => input.Concerns, (input, concern) => (input.File, Concern: concern))
            .ToLookup(pair => pair.File, pair => pair.Concern);

    /// <summary>Newest first.</summary>
    public IReadOnlyList<Manifest> Releases() =>
        [
            .. _releases
                .Folders()
                .Select(ReleaseStore.ManifestIn)
                .OfType<Manifest>()
                .OrderByDescending(manifest => manifest.PublishedAt),
        ];

    /// <summary>
    /// Null unless the release's manifest lists the file, so that a request can name nothing else on the disk.
    /// </summary>
    public string? ReleaseFile(string release, string path)
    {
        string? folder = FolderOf(release);
        if (folder is null)
        {
            return null;
        }

        bool isListed = path == Manifest.FileName || ReleaseStore.ManifestIn(folder)?.Outputs.ContainsKey(path) == true;
        string file = Path.Combine(folder, path);
        return isListed && File.Exists(file) ? file : null;
    }

    /// <summary>Null if there is no such release.</summary>
    public ReleaseArchive? Archive(string release) =>
        FolderOf(release) is { } folder && ReleaseStore.ManifestIn(folder) is { } manifest
            ? new ReleaseArchive(folder, manifest)
            : null;

    public CohortStanding StandingOf(CaseSummary summary) => CohortStandings.InLatest(_releases, summary);

    public string? FolderOf(string release) =>
        _releases.Folders().FirstOrDefault(folder => Path.GetFileName(folder) == release);
}
