using System.Globalization;
using System.Text.Json;
using Mortality.Pipeline.Settings;

namespace Mortality.Pipeline.Releases;

/// <summary>The releases of a data folder, and <c>latest</c>, which only ever shows a whole one.</summary>
internal sealed class ReleaseStore(string dataFolder)
{
    public string Root { get; } = Path.Combine(Path.GetFullPath(dataFolder), "releases");

    public string Latest { get; } = Path.Combine(Path.GetFullPath(dataFolder), "latest");

    public bool HasAny => Folders().Any() || LatestManifest() is not null;

    /// <summary>See <see cref="MarkOutdated"/>.</summary>
    public bool IsOutdated => File.Exists(OutdatedMark);

    private string OutdatedMark => Latest + ".outdated";

    /// <exception cref="SettingsException">
    /// The data folder is a file, or publishing there would replace something of the user's.
    /// </exception>
    public void Check()
    {
        if (File.Exists(dataFolder))
        {
            throw new SettingsException(
                $"{Path.GetFullPath(dataFolder)} is a file, so it cannot be the data folder. Name another with --data."
            );
        }

        DirectoryInfo latest = new(Latest);
        bool isOurs =
            latest.LinkTarget is not null
            || (Directory.Exists(Root) && File.Exists(Path.Combine(Latest, Manifest.FileName)));
        if (!isOurs && (File.Exists(Latest) || (latest.Exists && latest.EnumerateFileSystemInfos().Any())))
        {
            throw new SettingsException(
                $"{Latest} is not a release, and the next release would replace it. "
                    + "Move it, or name another folder with --data."
            );
        }
    }

    public IEnumerable<string> Folders() =>
        Directory.Exists(Root)
            ? Directory.EnumerateDirectories(Root).Where(folder => !Path.GetFileName(folder).StartsWith('.'))
            : [];

    public Manifest? LatestManifest() => ManifestIn(Latest);

    /// <summary>Where the link leads, so that a reader stays in one release while the next is published.</summary>
    public string LatestFolder() =>
        new DirectoryInfo(Latest).LinkTarget is { } target
            ? Path.TrimEndingDirectorySeparator(Path.GetFullPath(Path.Combine(Latest, "..", target)))
            : Latest;

    public string? LatestName()
    {
        string folder = LatestFolder();
        return folder != Latest ? Path.GetFileName(folder) : LatestManifest()?.Release;
    }

    /// <summary>
    /// The release that the next one follows: the latest, or the newest if <c>latest</c> is gone. Null when there never
    /// was one.
    /// </summary>
    public string? PreviousFolder() =>
        LatestName() is not null
            ? LatestFolder()
            : new ReleaseRetention(this).All().FirstOrDefault(release => release.Manifest is not null)?.Folder;

    /// <summary>Null when there is no release there, or its manifest cannot be read.</summary>
    public static Manifest? ManifestIn(string folder)
    {
        try
        {
            using FileStream stream = File.OpenRead(Path.Combine(folder, Manifest.FileName));
            Manifest? manifest = JsonSerializer.Deserialize<Manifest>(stream, ReleaseDraft.Json);
            return manifest is { Release: not null, Populations: not null, Outputs: not null } ? manifest : null;
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or JsonException)
        {
            return null;
        }
    }

    /// <summary>
    /// Whether every file of the latest release is as it was written, and no restore came after it. Large files are
    /// judged by their time.
    /// </summary>
    public bool IsIntact(Manifest manifest) =>
        !IsOutdated && manifest.Outputs.All(output => ReleaseCheck.SeemsAsWritten(Latest, output.Key, output.Value));

    /// <summary>
    /// Makes the next run do its work even if its inputs are those of the latest release: a restored database may hold
    /// older cases.
    /// </summary>
    public void MarkOutdated() => File.WriteAllBytes(OutdatedMark, []);

    /// <summary>
    /// Removes the releases that the settings no longer keep, and ends a removal that was cut short. The caller holds
    /// the run lock.
    /// </summary>
    /// <returns>Their names. Never the latest, the newest or a pinned one.</returns>
    public IReadOnlyList<string> Prune(ReleaseSettings settings, DateTimeOffset now) =>
        new ReleaseRetention(this).Prune(settings, now);

    /// <summary>The time in UTC, so that names sort by age.</summary>
    public string NewName(DateTimeOffset now)
    {
        string stamp = now.UtcDateTime.ToString("yyyy-MM-dd'T'HHmmss'Z'", CultureInfo.InvariantCulture);
        return Enumerable
            .Range(1, int.MaxValue)
            .Select(n => n == 1 ? stamp : $"{stamp}-{n}")
            .First(name => !Path.Exists(Path.Combine(Root, name)));
    }

    /// <summary>
    /// The caller holds the run lock, so any earlier draft is that of a run which died or lost the lock. Each has a
    /// name of its own, so that such a run, if it wakes, finds nothing to publish.
    /// </summary>
    public ReleaseDraft StartDraft()
    {
        DirectoryInfo root = Directory.CreateDirectory(Root);
        foreach (
            string left in Directory
                .GetFileSystemEntries(root.Parent?.FullName ?? Root, "latest.next*")
                .Concat(Directory.GetDirectories(Root, ".draft*"))
        )
        {
            Remove(left);
        }

        return new ReleaseDraft(root.CreateSubdirectory($".draft-{Guid.NewGuid():N}").FullName);
    }

    /// <param name="confirm">Called last before the release shows. It throws if the run may no longer publish.</param>
    public void Publish(ReleaseDraft draft, string name, Action? confirm = null)
    {
        string release = Path.Combine(Root, name);
        string next = $"{Latest}.next{Path.GetFileName(draft.Folder)}";
        bool linked = TryLink(next, Path.Combine("releases", name));
        confirm?.Invoke();
        Directory.Move(draft.Folder, release);
        MakeLatest(release, next, linked);
        File.Delete(OutdatedMark);
    }

    private void MakeLatest(string release, string next, bool linked)
    {
        string previous = Latest + ".previous";
        Remove(previous);
        if (!Directory.Exists(Latest))
        {
            // A link to a release that was deleted can be neither replaced nor moved.
            Remove(Latest);
        }

        if (linked && !OperatingSystem.IsWindows() && new DirectoryInfo(Latest).LinkTarget is not null)
        {
            // One rename: a reader meets the old release or the new one.
            File.Replace(next, Latest, destinationBackupFileName: null);
            return;
        }

        // Where links cannot be made, latest is a copy. It is missing for the instant between the two renames below.
        if (!linked)
        {
            Copy(new DirectoryInfo(release), Directory.CreateDirectory(next));
        }

        if (Path.Exists(Latest))
        {
            Directory.Move(Latest, previous);
        }

        Directory.Move(next, Latest);
        Remove(previous);
    }

    private static bool TryLink(string path, string target)
    {
        try
        {
            Directory.CreateSymbolicLink(path, target);
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    private static void Copy(DirectoryInfo from, DirectoryInfo to)
    {
        foreach (FileInfo file in from.EnumerateFiles())
        {
            file.CopyTo(Path.Combine(to.FullName, file.Name));
        }

        foreach (DirectoryInfo folder in from.EnumerateDirectories())
        {
            Copy(folder, to.CreateSubdirectory(folder.Name));
        }
    }

    // Of a link, only the link goes.
    private static void Remove(string path)
    {
        if (Directory.Exists(path))
        {
            Directory.Delete(path, recursive: true);
        }
        else if (Path.Exists(path))
        {
            File.Delete(path);
        }
    }
}
