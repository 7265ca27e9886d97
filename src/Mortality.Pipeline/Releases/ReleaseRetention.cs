using Mortality.Pipeline.Settings;

namespace Mortality.Pipeline.Releases;

/// <param name="Manifest">Null when it is missing or cannot be read.</param>
internal sealed record StoredRelease(string Name, string Folder, Manifest? Manifest, bool IsLatest, bool IsPinned);

/// <summary>
/// Lists, pins and prunes releases. A pin is an empty file beside its release, which itself never changes.
/// </summary>
internal sealed class ReleaseRetention(ReleaseStore releases)
{
    private const string RemovalPrefix = ".removing-";

    /// <summary>Newest first.</summary>
    public IReadOnlyList<StoredRelease> All()
    {
        string? latest = releases.LatestName();
        return
        [
            .. releases
                .Folders()
                .Select(folder => new StoredRelease(
                    Path.GetFileName(folder),
                    folder,
                    ReleaseStore.ManifestIn(folder),
                    Path.GetFileName(folder) == latest,
                    File.Exists(PinOf(folder))
                ))
                .OrderByDescending(release => release.Manifest?.PublishedAt)
                .ThenByDescending(release => release.Name, StringComparer.Ordinal),
        ];
    }

    public static string PinOf(string folder) => folder + ".pinned";

    /// <param name="name">Or <c>latest</c>.</param>
    /// <exception cref="SettingsException">There is none.</exception>
    public StoredRelease Find(string name) =>
        All().FirstOrDefault(release => release.Name == name || (name == "latest" && release.IsLatest))
        ?? throw NoSuch(name);

    public StoredRelease Pin(string name)
    {
        StoredRelease release = Find(name);
        File.WriteAllBytes(PinOf(release.Folder), []);

        // Pruning looks for the pin after it has set a release aside, so one that is still here now is safe.
        if (!Directory.Exists(release.Folder))
        {
            File.Delete(PinOf(release.Folder));
            throw NoSuch(name);
        }

        return release;
    }

    public StoredRelease Unpin(string name)
    {
        StoredRelease release = Find(name);
        File.Delete(PinOf(release.Folder));
        return release;
    }

    /// <inheritdoc cref="ReleaseStore.Prune"/>
    public IReadOnlyList<string> Prune(ReleaseSettings settings, DateTimeOffset now)
    {
        List<string> removed = [];
        if (!settings.KeepsAll)
        {
            foreach (StoredRelease release in Expired(settings, now))
            {
                // Renamed first, so that a kill leaves no half of a release under its name.
                if (
                    Try(() => Directory.Move(release.Folder, Path.Combine(releases.Root, RemovalPrefix + release.Name)))
                )
                {
                    removed.Add(release.Name);
                }
            }
        }

        if (Directory.Exists(releases.Root))
        {
            foreach (string marked in Directory.GetDirectories(releases.Root, RemovalPrefix + "*"))
            {
                string name = Path.GetFileName(marked)[RemovalPrefix.Length..];
                string folder = Path.Combine(releases.Root, name);
                if (File.Exists(PinOf(folder)) && !Directory.Exists(folder))
                {
                    Try(() => Directory.Move(marked, folder));
                    removed.Remove(name);
                }
                else
                {
                    Try(() => Directory.Delete(marked, recursive: true));
                }
            }
        }

        return removed;
    }

    // A folder whose manifest does not bear its name is someone's own copy, or a release that needs looking at.
    private IEnumerable<StoredRelease> Expired(ReleaseSettings settings, DateTimeOffset now) =>
        All()
            .Where(release => release.Manifest?.Release == release.Name)
            .Skip(Math.Max(settings.KeepLast, 1))
            .Where(release => release is { IsLatest: false, IsPinned: false })
            .Where(release =>
                settings.KeepDays == 0 || (now - release.Manifest?.PublishedAt)?.TotalDays > settings.KeepDays
            );

    // A file that a reader holds open on Windows must not fail the run. The next one tries again.
    private static bool Try(Action change)
    {
        try
        {
            change();
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    private static SettingsException NoSuch(string name) =>
        new($"There is no release {name}. See 'mortality releases'.");
}
