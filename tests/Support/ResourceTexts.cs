using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Mortality.Tests.Support;

/// <summary>Compares a file of translations with the texts that the source asks for.</summary>
internal static class ResourceTexts
{
    private const string Literal = @"""((?:[^""\\\n]|\\.)*)""";

    /// <summary>
    /// The texts that are asked for and have no translation, are never asked for, or have lost a value.
    /// </summary>
    /// <param name="sources">The folders and files under <c>src</c> that ask for them.</param>
    public static IEnumerable<string> Faults(string resx, params string[] sources)
    {
        Dictionary<string, string> texts = XDocument
            .Load(Repository.PathOf(resx))
            .Root.Elements("data")
            .ToDictionary(data => (string)data.Attribute("name"), data => (string)data.Element("value"));
        string source = string.Concat(sources.SelectMany(SourceOf));

        // A long text is written in pieces.
        source = Regex.Replace(source, @"""\s*\+\s*""", "");
        IEnumerable<string> asked = Regex
            .Matches(source, $@"\b[sS]ay(?:\[|\.Markup\()\s*{Literal}|\b[sS]ay\.Count\([^"";]*?{Literal},\s*{Literal}")
            .SelectMany(match => match.Groups.Values.Skip(1).Where(group => group.Success))
            .Select(group => Regex.Unescape(group.Value));

        foreach (string english in asked.Distinct().Where(english => !texts.ContainsKey(english)))
        {
            yield return $"no translation: {english}";
        }

        foreach ((string english, string translated) in texts)
        {
            string written = english
                .Replace("\"", "\\\"", StringComparison.Ordinal)
                .Replace("\u00a0", "\\u00a0", StringComparison.Ordinal);
            if (
                !english.EndsWith("|message", StringComparison.Ordinal)
                && !source.Contains($"\"{written}\"", StringComparison.Ordinal)
            )
            {
                yield return $"never asked for: {english}";
            }

            if (!ValuesIn(english).SetEquals(ValuesIn(translated)))
            {
                yield return $"other values: {english}";
            }
        }
    }

    private static HashSet<string> ValuesIn(string text) =>
        [.. Regex.Matches(text, @"\{\d+").Select(match => match.Value)];

    private static IEnumerable<string> SourceOf(string source)
    {
        string place = Repository.PathOf($"src/{source}");
        string[] files = File.Exists(place) ? [place] : Directory.GetFiles(place, "*", SearchOption.AllDirectories);
        return files
            .Where(path =>
                Path.GetExtension(path) is ".cs" or ".razor" && !path.Split(Path.DirectorySeparatorChar).Contains("obj")
            )
            .Select(File.ReadAllText);
    }
}
