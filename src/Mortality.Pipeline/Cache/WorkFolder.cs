using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;
using Mortality.Domain;
using Mortality.Storage;

namespace Mortality.Pipeline.Cache;

/// <summary>
/// A folder of caches under <c>DATA/work</c>. Each file is named after all that it was made from and appears whole or
/// not at all, so any of them may be deleted between runs, and making one twice does no harm.
/// </summary>
internal sealed class WorkFolder
{
    /// <summary>Caches hold values as they lie in memory, and results as this very code gives them.</summary>
    public static readonly string Build = ContentHash.Of([
        .. new[]
        {
            typeof(Sex),
            typeof(Formats.Row),
            typeof(Linkage.Link),
            typeof(Validation.Case),
            typeof(Cohorts.Cohort),
            typeof(Estimation.Estimate),
            typeof(Reports.HtmlReport),
            typeof(Review.CaseRows),
            typeof(WorkFolder),
        }.Select(type => type.Module.ModuleVersionId.ToString()),
    ]);

    private readonly Work _work;

    private WorkFolder(string path, Work work)
    {
        Path = path;
        _work = work;
    }

    public string Path { get; }

    /// <param name="database">Nothing is removed once its locks are lost.</param>
    public static WorkFolder In(string dataFolder, StudyDatabase database, ILogger logger) =>
        new(System.IO.Path.Combine(RootOf(dataFolder), Build), new Work(RootOf(dataFolder), database, logger));

    /// <summary>Removes the caches of every build. The caller holds the run lock.</summary>
    public static void RemoveAll(string dataFolder)
    {
        if (Directory.Exists(RootOf(dataFolder)))
        {
            Directory.Delete(RootOf(dataFolder), recursive: true);
        }
    }

    public WorkFolder Folder(string name) => new(PathOf(name), _work);

    public string PathOf(string name) => System.IO.Path.Combine(Path, name);

    /// <summary>
    /// Whether the file is there and sound. A damaged one is removed. No file may be read without asking this.
    /// </summary>
    public bool Has(string name)
    {
        string path = PathOf(name);
        if (!File.Exists(path))
        {
            return false;
        }

        if (_work.Sound.GetOrAdd(path, _ => MatchesChecksum(name)))
        {
            return true;
        }

        _work.Sound.TryRemove(path, out _);
        _work.Logger.DamagedCache(path);
        Remove(name);
        return false;
    }

    public FileStream Read(string name) =>
        new(PathOf(name), FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete, 1 << 16);

    public PendingFile Begin(string name) => new(PathOf(name), onCommit: () => _work.Sound[PathOf(name)] = true);

    public void Write(string name, Action<Stream> write)
    {
        using PendingFile file = Begin(name);
        file.Write(write);
        file.Commit();
    }

    public IEnumerable<string> Names() =>
        Directory.Exists(Path)
            ?
            [
                .. new DirectoryInfo(Path)
                    .EnumerateFileSystemInfos()
                    .Select(entry => entry.Name)
                    .Order(StringComparer.Ordinal),
            ]
            : [];

    /// <summary>The caller holds the run lock, so whatever else lies here is out of date or a dead run's.</summary>
    public void KeepOnly(Func<string, bool> isNeeded)
    {
        foreach (string name in Names().Where(name => !isNeeded(name)))
        {
            Remove(name);
        }
    }

    public void Remove(string name)
    {
        if (!System.IO.Path.Exists(PathOf(name)))
        {
            return;
        }

        _work.Database.ConfirmLocks();
        if (Directory.Exists(PathOf(name)))
        {
            RemoveFolder(PathOf(name));
        }
        else
        {
            File.Delete(PathOf(name));
        }
    }

    /// <summary>Only the build that wrote a cache can read it. A folder of any other name is not ours.</summary>
    public void RemoveOtherBuilds() =>
        new WorkFolder(System.IO.Path.GetDirectoryName(Path) ?? Path, _work).KeepOnly(name =>
            name == Build || name.Length != Build.Length || !name.All(char.IsAsciiHexDigitLower)
        );

    private static string RootOf(string dataFolder) =>
        System.IO.Path.Combine(System.IO.Path.GetFullPath(dataFolder), "work");

    // Work that has lost its locks may still be writing there, and would keep the folder from ever being empty. So it
    // is first moved out of that work's reach, under a name that RemoveOtherBuilds takes for another build's.
    private void RemoveFolder(string path)
    {
        string moved = System.IO.Path.Combine(_work.Root, Guid.NewGuid().ToString("N")[..Build.Length]);
        try
        {
            Directory.Move(path, moved);
            Directory.Delete(moved, recursive: true);
        }
        catch (IOException error) when (error is DirectoryNotFoundException || Directory.Exists(moved))
        {
            // Another job has removed it, or a file was still open. The next run removes what is left.
        }
    }

    private bool MatchesChecksum(string name)
    {
        using FileStream file = Read(name);
        return Checksum.Holds(file, name);
    }

    /// <summary>What the folders of one run, or of one job, share.</summary>
    private sealed record Work(string Root, StudyDatabase Database, ILogger Logger)
    {
        /// <summary>By path, so that each file is checked once.</summary>
        public ConcurrentDictionary<string, bool> Sound { get; } = [];
    }
}
