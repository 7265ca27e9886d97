using Mortality.Domain;
using Mortality.Domain.Names;
using Mortality.Formats;
using Mortality.Linkage;
using Mortality.Linkage.Names;
using Mortality.Linkage.Places;

namespace Mortality.Pipeline.Settings;

/// <summary>
/// The files that a demographer may edit: the study's own where it has them, otherwise the built-in ones. Each is read
/// once.
/// </summary>
internal sealed class ConfigFolder(StudySettings settings)
{
    public const string CommunesFile = "commune-changes.csv";

    private const string AliasesFile = "column-aliases.json";
    private const string GivenNamesFile = "given-names.txt";
    private const string SpellingsFile = "spellings.txt";
    private const string PlaceNamesFile = "place-names.txt";
    private const string PlaceholdersFile = "placeholders.txt";

    private readonly Dictionary<string, (string Path, string Text)?> _files = [];

    public string AliasesHash => ContentHash.Of(Required(AliasesFile).Text);

    /// <summary>Changes when anything here that linkage or cohort selection reads does.</summary>
    public string Hash =>
        ContentHash.Of(
            Required(GivenNamesFile).Text,
            Required(TerritoryCatalogue.FileName).Text,
            Optional(CommunesFile)?.Text,
            Required(PlaceholdersFile).Text,
            Required(SpellingsFile).Text,
            Required(PlaceNamesFile).Text
        );

    public ColumnAliases Aliases()
    {
        (string path, string text) = Required(AliasesFile);
        try
        {
            return ColumnAliases.Parse(text);
        }
        catch (FormatException error)
        {
            throw new SettingsException($"{path}: {error.Message}");
        }
    }

    public Placeholders Placeholders()
    {
        (string path, string text) = Required(PlaceholdersFile);
        try
        {
            return Domain.Names.Placeholders.Parse(text);
        }
        catch (FormatException error)
        {
            throw new SettingsException($"{path}, {error.Message}");
        }
    }

    /// <param name="communeChanges">A list to use in place of the study's.</param>
    public LinkageOptions Linkage(string? communeChanges = null) =>
        new()
        {
            LinkThreshold = settings.Linkage.LinkThreshold,
            ReviewThreshold = settings.Linkage.ReviewThreshold,
            Placeholders = Placeholders(),
            Equivalents = NameEquivalents.Parse(Required(GivenNamesFile).Text),
            Spellings = Spellings.Parse(Required(SpellingsFile).Text),
            PlaceNames = PlaceNames.Parse(Required(PlaceNamesFile).Text),
            CommuneChanges = (communeChanges ?? Optional(CommunesFile)?.Path) is { } path
                ? PlaceTables.Changes(path)
                : CommuneChanges.None,
        };

    public (string Path, string Text) Required(string name) =>
        Optional(name)
        ?? throw new SettingsException($"The file config/{name} is missing from this installation of Mortality.");

    public (string Path, string Text)? Optional(string name)
    {
        if (!_files.TryGetValue(name, out (string, string)? file))
        {
            file = PathOf(name) is { } path ? (path, EditedText.Read(path)) : null;
            _files[name] = file;
        }

        return file;
    }

    /// <summary>Null if there is no such file.</summary>
    public string? PathOf(string name)
    {
        string[] places =
        [
            Path.Combine(settings.Folders.Config, name),
            Path.Combine(AppContext.BaseDirectory, "config", name),
        ];
        return places.FirstOrDefault(File.Exists);
    }
}
