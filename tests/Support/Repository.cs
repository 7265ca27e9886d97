using System.Reflection;

namespace Mortality.Tests.Support;

internal static class Repository
{
    private static readonly string Root = typeof(Repository)
        .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(a => a.Key == "RepositoryRoot")
        .Value;

    public static string PathOf(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    /// <summary>
    /// A path in the reference data, which cannot be redistributed. Skips the test where it is missing.
    /// </summary>
    public static string Reference(string relative)
    {
        string path = PathOf(Path.Combine("..", "shared", relative));
        Assert.SkipUnless(Path.Exists(path), $"The reference data ../shared/{relative} is not beside this checkout.");
        return path;
    }
}
