using Mortality.Domain.Names;

namespace Mortality.Linkage.Names;

/// <summary>Reads the lists in <c>config/</c> that have a group of names on each line.</summary>
internal static class NameGroups
{
    /// <summary>Commas or semicolons split the names of a line, and <c>#</c> starts a comment.</summary>
    public static IEnumerable<string[]> AsWritten(string text) =>
        text.Split('\n')
            .Select(line =>
                line.Split('#')[0].Split([',', ';']).Where(name => Folding.Compact(name).Length > 0).ToArray()
            )
            .Where(group => group.Length > 0);

    /// <summary>The same, with each name folded and run together.</summary>
    public static IEnumerable<string[]> In(string text) =>
        AsWritten(text).Select(group => Array.ConvertAll(group, name => Folding.Compact(name)));
}
