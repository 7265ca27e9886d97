using Mortality.Pipeline.Ingest;
using Mortality.Storage;

namespace Mortality.Pipeline.Settings;

/// <summary>
/// The settings of a study's populations: at first of those in the inbox, and once reconciled also of those that have
/// left it.
/// </summary>
internal sealed class PopulationCatalogue
{
    private readonly Inbox _inbox;
    private readonly ConfigFolder _config;

    public PopulationCatalogue(Inbox inbox, ConfigFolder config)
    {
        _inbox = inbox;
        _config = config;
        foreach (InboxPopulation population in inbox.Populations)
        {
            Read(population.Name, population.Settings);
        }
    }

    public SortedDictionary<string, PopulationSettings> Valid { get; } = new(StringComparer.Ordinal);

    public SortedDictionary<string, SettingsException> Faults { get; } = new(StringComparer.Ordinal);

    public SettingsException? FirstFault => Faults.Values.FirstOrDefault();

    /// <summary>
    /// Saves the valid settings that are new, and reads those of the populations that are only stored.
    /// </summary>
    public void Reconcile(PopulationStore store)
    {
        Dictionary<string, string?> stored = store
            .All()
            .ToDictionary(population => population.Name, population => population.Settings);
        foreach (InboxPopulation population in _inbox.Populations)
        {
            bool isKnown = stored.Remove(population.Name, out string? earlier) && earlier == population.Settings;
            if (!isKnown && Valid.ContainsKey(population.Name))
            {
                store.Save(population.Name, population.Settings);
            }
        }

        foreach ((string name, string? text) in stored)
        {
            Read(name, text);
        }
    }

    private void Read(string name, string? text)
    {
        try
        {
            Valid[name] = PopulationSettings.Read(name, text, _config);
        }
        catch (SettingsException fault)
        {
            Faults[name] = fault;
        }
    }
}
