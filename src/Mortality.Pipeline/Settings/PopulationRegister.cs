using Mortality.Pipeline.Ingest;
using Mortality.Storage;

namespace Mortality.Pipeline.Settings;

/// <summary>The settings of the populations in the inbox, and of those that have left it. Only sound ones are saved.</summary>
internal sealed class PopulationRegister
{
    public PopulationRegister(PopulationStore store, Inbox inbox, ConfigFolder config)
    {
        Dictionary<string, string?> stored = store.All().ToDictionary(population => population.Name, population => population.Settings);
        IEnumerable<KeyValuePair<string, string?>> texts = inbox.Populations.Select(found => KeyValuePair.Create(found.Name, found.Settings)).UnionBy(stored, text => text.Key);
        foreach ((string name, string? text) in texts)
        {
            try
            {
                Sound[name] = PopulationSettings.Read(name, text, config);
            }
            catch (SettingsException fault)
            {
                Faults[name] = fault;
                continue;
            }

            if (!stored.TryGetValue(name, out string? earlier) || earlier != text)
            {
                store.Save(name, text);
            }
        }
    }

    public SortedDictionary<string, PopulationSettings> Sound { get; } = new(StringComparer.Ordinal);

    public SortedDictionary<string, SettingsException> Faults { get; } = new(StringComparer.Ordinal);

    /// <summary>Null if its settings are sound.</summary>
    public static SettingsException? FaultOf(InboxPopulation population, ConfigFolder config)
    {
        try
        {
            PopulationSettings.Read(population.Name, population.Settings, config);
            return null;
        }
        catch (SettingsException fault)
        {
            return fault;
        }
    }
}
