using Mortality.Pipeline;

namespace Mortality.Cli.LifeTables;

/// <summary>The files of one population.</summary>
/// <param name="Name">Null for the files given as arguments.</param>
internal sealed record NamedFiles(string? Name, IReadOnlyList<string> Paths)
{
    /// <param name="named">Each as <c>NAME=FILE[,FILE]</c>. A name given again adds files to its population.</param>
    public static List<NamedFiles> Parse(string[] unnamed, string[] named)
    {
        List<NamedFiles> populations = unnamed.Length > 0 ? [new NamedFiles(null, unnamed)] : [];
        populations.AddRange(
            named
                .Select(Parse)
                .GroupBy(one => one.Name, (name, same) => new NamedFiles(name, [.. same.SelectMany(one => one.Paths)]))
        );
        if (populations.Count > 0)
        {
            return populations;
        }

        throw new SettingsException("Give a file of rates, or --population NAME=FILE.");
    }

    private static NamedFiles Parse(string text)
    {
        if (
            text.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } name, var files]
            && files.Split(',', StringSplitOptions.RemoveEmptyEntries) is [_, ..] paths
        )
        {
            return new NamedFiles(name, paths);
        }

        throw new SettingsException(
            $"--population is '{text}', but it must be a name and its files, "
                + "such as France=Deaths_1x1.txt,Exposures_1x1.txt."
        );
    }
}
