namespace Mortality.Storage.Backup;

/// <summary>
/// Files and folders that only their owner may read. On Windows they inherit the rights of the folder above.
/// </summary>
internal static class PrivateFiles
{
    private const UnixFileMode Owner = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    public static void CreateEmpty(string path)
    {
        FileStreamOptions options = new() { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = Owner;
        }

        File.Open(path, options).Dispose();
    }

    /// <summary>Whether users who are neither its owner nor in its group can read it from its folder.</summary>
    public static bool IsOpenToOthers(string path) =>
        !OperatingSystem.IsWindows()
        && new FileInfo(path) is { Exists: true, Directory: { } folder } file
        && file.UnixFileMode.HasFlag(UnixFileMode.OtherRead)
        && folder.UnixFileMode.HasFlag(UnixFileMode.OtherExecute);

    public static string CreateFolder(string path) =>
        (
            OperatingSystem.IsWindows()
                ? Directory.CreateDirectory(path)
                : Directory.CreateDirectory(path, Owner | UnixFileMode.UserExecute)
        ).FullName;
}
