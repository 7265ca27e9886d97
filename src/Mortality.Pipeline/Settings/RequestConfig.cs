using Mortality.Review.Requests;
using Mortality.Review.Requests.Letters;
using Mortality.Review.Requests.Places;
using Mortality.Storage;

namespace Mortality.Pipeline.Settings;

/// <summary>
/// A file that is edited applies to the next page. The long lists of communes are read again only then.
/// </summary>
internal sealed class RequestConfig(StudySettings settings, StudyDatabase database) : IRequestConfig
{
    private readonly Lock _gate = new();
    private (string Stamp, Communes Communes)? _read;

    public Communes Communes()
    {
        ConfigFolder config = new(settings);
        string? changes = config.PathOf(ConfigFolder.CommunesFile);
        string? names = config.PathOf("communes.csv");
        string stamp = $"{StampOf(changes)} {StampOf(names)}";
        lock (_gate)
        {
            if (_read?.Stamp != stamp)
            {
                CommuneHistory history = new(changes is null ? [] : PlaceTables.Events(changes));
                _read = (stamp, new Communes(history, names is null ? [] : PlaceTables.Names(names)));
            }

            return _read.Value.Communes;
        }
    }

    public ArchiveLinks Archives() => PlaceTables.Archives(new ConfigFolder(settings).Required("archives.csv").Path);

    public LetterTemplate Template(LetterLanguage language)
    {
        (string path, string text) = new ConfigFolder(settings).Required($"letters/{language.Code}.txt");
        try
        {
            return new LetterTemplate(text);
        }
        catch (FormatException error)
        {
            throw new SettingsException($"{path}, {error.Message}");
        }
    }

    public IReadOnlySet<string> FrenchPopulations()
    {
        ConfigFolder config = new(settings);
        PopulationStore store = new(database);
        return store
            .All()
            .Where(stored =>
                PopulationSettings.Read(stored.Name, stored.Settings, config).Population.Territory is { } territory
                    ? territory.Country == "FRA"
                    : store.Formats(stored.Name).Exists(format => format.StartsWith("INSEE", StringComparison.Ordinal))
            )
            .Select(stored => stored.Name)
            .ToHashSet();
    }

    private static string StampOf(string? path) =>
        path is null ? "" : $"{path} {File.GetLastWriteTimeUtc(path).Ticks} {new FileInfo(path).Length}";
}
