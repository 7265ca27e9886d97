using Mortality.Domain;
using Mortality.Formats;
using Mortality.Linkage;
using Mortality.Linkage.Names;

namespace Mortality.Pipeline.Settings;

/// <summary>The files that a demographer may edit: the study's own where it has them, otherwise the built-in ones. Each is read once.</summary>
internal sealed class ConfigFolder(StudySettings settings)
{
    private const string AliasesFile = "column-aliases.json";
    private const string GivenNamesFile = "given-names.txt";

    private readonly Dictionary<string, (string Path, string Text)?> _files = [];

    public string AliasesHash => ContentHash.Of(Required(AliasesFile).Text);

    /// <summary>Changes when anything here that linkage or cohort selection reads does.</summary>
    public string Hash => ContentHash.Of(Required(GivenNamesFile).Text, Required(TerritoryCatalogue.FileName).Text);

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

    public LinkageOptions Linkage() => new()
    {
        LinkThreshold = settings.Linkage.LinkThreshold,
        ReviewThreshold = settings.Linkage.ReviewThreshold,
        Equivalents = NameEquivalents.Parse(Required(GivenNamesFile).Text),
    };

    public (string Path, string Text) Required(string name) =>
        Optional(name) ?? throw new SettingsException($"The file config/{name} is missing from this installation of Mortality.");

    public (string Path, string Text)? Optional(string name)
    {
        if (!_files.TryGetValue(name, out (string, string)? file))
        {
            string[] places = [Path.Combine(settings.Folders.Config, name), Path.Combine(AppContext.BaseDirectory, "config", name)];
            _files[name] = file = places.FirstOrDefault(File.Exists) is { } path ? (path, EditedText.Read(path)) : null;
        }

        return file;
    }
}
