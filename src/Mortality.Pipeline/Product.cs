using System.Reflection;

namespace Mortality.Pipeline;

internal static class Product
{
    /// <summary>The release number, then the commit after a plus sign where the build knew it.</summary>
    public static string Version { get; } =
        typeof(Product).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion
        ?? "unknown";
}
