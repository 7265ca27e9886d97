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

    public static string CreateFolder(string path) =>
        (
            OperatingSystem.IsWindows()
                ? Directory.CreateDirectory(path)
                : Directory.CreateDirectory(path, Owner | UnixFileMode.UserExecute)
        ).FullName;
}
