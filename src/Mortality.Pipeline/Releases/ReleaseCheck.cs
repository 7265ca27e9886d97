namespace Mortality.Pipeline.Releases;

internal enum Fault
{
    Missing,
    Altered,
    Extra,
    Unreadable,
    InputMissing,
    InputAltered,
    InputUnreadable,
}

internal sealed record Mismatch(string File, Fault Fault);

/// <summary>Holds the files of a release against its manifest.</summary>
internal static class ReleaseCheck
{
    public const int LargeFileBytes = 1 << 20;

    /// <summary>Hashes every file, whatever its time.</summary>
    public static List<Mismatch> Mismatches(string folder, Manifest manifest, CancellationToken cancellation)
    {
        // Only files found in the folder are opened, so that a manifest can name nothing else on the disk.
        HashSet<string> present = [.. FilesUnder(new DirectoryInfo(folder), "")];
        present.Remove(Manifest.FileName);
        List<Mismatch> mismatches = [];
        foreach (string path in present.Union(manifest.Outputs.Keys).Order(StringComparer.Ordinal))
        {
            cancellation.ThrowIfCancellationRequested();
            Fault? fault =
                !manifest.Outputs.TryGetValue(path, out string? hash) ? Fault.Extra
                : !present.Contains(path) ? Fault.Missing
                : FaultOf(Path.Combine(folder, path), hash);
            if (fault is { } found)
            {
                mismatches.Add(new Mismatch(path, found));
            }
        }

        return mismatches;
    }

    /// <summary>
    /// The quick check of every night: a large file that is older than the manifest, which is written last, is taken on
    /// trust.
    /// </summary>
    public static bool SeemsAsWritten(string folder, string path, string hash)
    {
        FileInfo file = new(Path.Combine(folder, path));
        if (!file.Exists)
        {
            return false;
        }

        bool trusted =
            file.Length >= LargeFileBytes
            && file.LastWriteTimeUtc < File.GetLastWriteTimeUtc(Path.Combine(folder, Manifest.FileName));
        return trusted || FaultOf(file.FullName, hash) is null;
    }

    public static FileStream Open(string path) =>
        new(
            path,
            FileMode.Open,
            FileAccess.Read,
            FileShare.ReadWrite | FileShare.Delete,
            1 << 17,
            FileOptions.SequentialScan
        );

    private static Fault? FaultOf(string path, string hash)
    {
        try
        {
            using FileStream stream = Open(path);
            return ReleaseDraft.HashOf(stream) == hash ? null : Fault.Altered;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return Fault.Unreadable;
        }
    }

    // A linked folder is not followed: it could lead back up.
    private static IEnumerable<string> FilesUnder(DirectoryInfo folder, string prefix) =>
        folder
            .EnumerateFileSystemInfos()
            .SelectMany(entry =>
                entry is DirectoryInfo { LinkTarget: null } inner
                    ? FilesUnder(inner, $"{prefix}{entry.Name}/")
                    : [prefix + entry.Name]
            );
}
