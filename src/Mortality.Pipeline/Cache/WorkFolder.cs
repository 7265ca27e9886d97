using Mortality.Domain;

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

    private WorkFolder(string path) => Path = path;

    public string Path { get; }

    public static WorkFolder In(string dataFolder) =>
        new(System.IO.Path.Combine(System.IO.Path.GetFullPath(dataFolder), "work", Build));

    public WorkFolder Folder(string name) => new(PathOf(name));

    public string PathOf(string name) => System.IO.Path.Combine(Path, name);

    public bool Has(string name) => File.Exists(PathOf(name));

    public FileStream Read(string name) =>
        new(PathOf(name), FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete, 1 << 16);

    public PendingFile Begin(string name) => new(PathOf(name));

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
        if (Directory.Exists(PathOf(name)))
        {
            Directory.Delete(PathOf(name), recursive: true);
        }
        else if (Has(name))
        {
            File.Delete(PathOf(name));
        }
    }

    /// <summary>Only the build that wrote a cache can read it. A folder of any other name is not ours.</summary>
    public void RemoveOtherBuilds() =>
        new WorkFolder(System.IO.Path.GetDirectoryName(Path) ?? Path).KeepOnly(name =>
            name == Build || name.Length != Build.Length || !name.All(char.IsAsciiHexDigitLower)
        );
}
