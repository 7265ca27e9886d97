using System.Globalization;
using System.Text.Json;

namespace Mortality.Pipeline.Releases;

/// <summary>The releases of a data folder, and <c>latest</c>, which only ever shows a whole one.</summary>
internal sealed class ReleaseShelf(string dataFolder)
{
    private readonly string _releases = Path.Combine(Path.GetFullPath(dataFolder), "releases");

    public string Latest { get; } = Path.Combine(Path.GetFullPath(dataFolder), "latest");

    /// <exception cref="SettingsException">The data folder is a file, or publishing there would replace something of the user's.</exception>
    public void Check()
    {
        if (File.Exists(dataFolder))
        {
            throw new SettingsException($"{Path.GetFullPath(dataFolder)} is a file, so it cannot be the data folder. Name another with --data.");
        }

        DirectoryInfo latest = new(Latest);
        bool isOurs = latest.LinkTarget is not null || (Directory.Exists(_releases) && File.Exists(Path.Combine(Latest, Manifest.FileName)));
        if (!isOurs && (File.Exists(Latest) || (latest.Exists && latest.EnumerateFileSystemInfos().Any())))
        {
            throw new SettingsException($"{Latest} is not a release, and the next release would replace it. Move it, or name another folder with --data.");
        }
    }

    public IEnumerable<string> Folders() =>
        Directory.Exists(_releases) ? Directory.EnumerateDirectories(_releases).Where(folder => !Path.GetFileName(folder).StartsWith('.')) : [];

    public Manifest? LatestManifest() => ManifestIn(Latest);

    /// <summary>Null when there is no release there, or its manifest cannot be read.</summary>
    public static Manifest? ManifestIn(string folder)
    {
        try
        {
            using FileStream stream = File.OpenRead(Path.Combine(folder, Manifest.FileName));
            return JsonSerializer.Deserialize<Manifest>(stream, ReleaseDraft.Json);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or JsonException)
        {
            return null;
        }
    }

    /// <summary>Whether every file of the latest release is as it was written.</summary>
    public bool IsIntact(Manifest manifest) => manifest.Outputs.All(output =>
    {
        FileInfo file = new(Path.Combine(Latest, output.Key));
        using FileStream? stream = file.Exists ? file.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite) : null;
        return stream is not null && ReleaseDraft.HashOf(stream) == output.Value;
    });

    /// <summary>The time in UTC, so that names sort by age.</summary>
    public string NewName(DateTimeOffset now)
    {
        string stamp = now.UtcDateTime.ToString("yyyy-MM-dd'T'HHmmss'Z'", CultureInfo.InvariantCulture);
        return Enumerable.Range(1, int.MaxValue).Select(n => n == 1 ? stamp : $"{stamp}-{n}").First(name => !Path.Exists(Path.Combine(_releases, name)));
    }

    /// <summary>The caller holds the run lock, so any earlier draft is a dead run's.</summary>
    public ReleaseDraft StartDraft()
    {
        string folder = Path.Combine(_releases, ".draft");
        Remove(folder);
        Directory.CreateDirectory(folder);
        return new ReleaseDraft(folder);
    }

    public void Publish(ReleaseDraft draft, string name)
    {
        string release = Path.Combine(_releases, name);
        Directory.Move(draft.Folder, release);

        (string next, string previous) = (Latest + ".next", Latest + ".previous");
        Remove(next);
        if (!Directory.Exists(Latest))
        {
            // A link to a release that was deleted can be neither replaced nor moved.
            Remove(Latest);
        }

        bool linked = TryLink(next, Path.Combine("releases", name));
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

        Remove(previous);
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
