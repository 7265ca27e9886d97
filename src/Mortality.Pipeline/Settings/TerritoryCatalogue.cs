using System.Text.RegularExpressions;
using Mortality.Domain.Names;
using Mortality.Domain.Places;

namespace Mortality.Pipeline.Settings;

/// <summary>The territories that a population may name.</summary>
internal sealed class TerritoryCatalogue(ConfigFolder config)
{
    public const string FileName = "territories.json";

    /// <exception cref="FormatException">No territory has that name.</exception>
    public Territory Find(string name)
    {
        (string path, string text) = config.Required(FileName);
        Catalogue catalogue = SettingsJson.Read<Catalogue>(text, path);
        (string key, Entry entry) = catalogue.Territories.FirstOrDefault(pair =>
            Folding.Fold(pair.Key) == Folding.Fold(name)
        );
        if (key is null)
        {
            throw new FormatException(
                $"there is no territory '{name}' in config/{FileName}. "
                    + $"{Spelling.Advice(name, catalogue.Territories.Keys)}"
            );
        }

        return new Territory
        {
            Name = key,
            Names = Folded(entry.Names),
            PartOf = Folded(entry.PartOf),
            OtherNames = Folded(catalogue.CountriesAndProvinces),
            InsideCodes = Pattern(entry.InsideCodes, path),
            OutsideCodes = Pattern(entry.OutsideCodes, path),
        };
    }

    private static HashSet<string> Folded(string[] names) => [.. names.Select(name => Folding.Fold(name))];

    private static Regex Pattern(string pattern, string path)
    {
        try
        {
            return new Regex(pattern, RegexOptions.CultureInvariant);
        }
        catch (ArgumentException error)
        {
            throw new SettingsException($"{path}: {error.Message}");
        }
    }

    private sealed record Catalogue
    {
        public required Dictionary<string, Entry> Territories { get; init; }

        public string[] CountriesAndProvinces { get; init; } = [];
    }

    private sealed record Entry
    {
        // A pattern that no code matches.
        private const string Never = "(?!)";

        public required string[] Names { get; init; }

        public string[] PartOf { get; init; } = [];

        public string InsideCodes { get; init; } = Never;

        public string OutsideCodes { get; init; } = Never;
    }
}
