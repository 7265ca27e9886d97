using Mortality.Domain.Documents;
using Mortality.Linkage.Merging;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Settings;
using Mortality.Storage;

namespace Mortality.Pipeline.Ingest;

/// <summary>
/// A new folder that holds what a departed one held was most likely renamed. Published, it would count the same people
/// again, and without their decisions.
/// </summary>
internal static class RenamedFolders
{
    // The first records of each file are enough to recognise a reissue.
    private const int RecordsCompared = 2000;

    /// <summary>Makes a fault of each such population.</summary>
    public static void HoldBack(RunContext run, Inbox inbox, PopulationCatalogue populations, Manifest? latest)
    {
        string[] added =
        [
            .. populations.Valid.Keys.Where(name =>
                latest?.Populations.All(published => published.Name != name) == true
            ),
        ];
        if (added.Length == 0)
        {
            return;
        }

        Dictionary<string, List<CurrentExtract>> extracts = run
            .Populations.All()
            .ToDictionary(stored => stored.Name, stored => run.Extracts.Current(stored.Name));
        string[] departed =
        [
            .. extracts
                .Where(one => one.Value.Count > 0 && inbox.Departed(one.Value).Length == one.Value.Count)
                .Select(one => one.Key)
                .Except(added),
        ];
        foreach (string name in added)
        {
            if (departed.FirstOrDefault(old => AreAlike(run, extracts[old], extracts[name])) is { } earlier)
            {
                populations.Valid.Remove(name);
                populations.Faults[name] = new SettingsException(
                    $"The folder {name} looks like {earlier} renamed, and is not published as a second population. "
                        + $"To carry over its decisions and withdrawals: "
                        + $"mortality populations rename \"{earlier}\" \"{name}\". "
                        + $"If it is another population, put the folder {earlier} back, or withdraw it: "
                        + $"mortality extracts withdraw \"{earlier}\"."
                );
            }
        }
    }

    // Populations may well share a register of births or an opposition file, so only their deaths and counts are
    // compared.
    private static bool AreAlike(RunContext run, List<CurrentExtract> old, List<CurrentExtract> added)
    {
        HashSet<string> known = Marks(run, old);
        HashSet<string> marks = Marks(run, added);
        int shared = marks.Count(known.Contains);
        return shared > 0 && 2 * shared >= Math.Min(known.Count, marks.Count);
    }

    // Dates and sex outlast a respelling or a renumbering. A death without full dates is known by all that it claims.
    private static HashSet<string> Marks(RunContext run, List<CurrentExtract> extracts) =>
        [
            .. extracts
                .Where(current => current.Extract.Kind == RecordKind.Counts)
                .Select(current => current.Extract.Sha256),
            .. extracts
                .Where(current => current.Extract.Kind == RecordKind.Deaths)
                .SelectMany(current => run.Extracts.Read<DeathRecord>([current]).Take(RecordsCompared))
                .Where(death => !death.IsOpposition)
                .Select(death =>
                    death.BirthDate.IsExact && death.DeathDate.IsExact
                        ? $"{death.Sex} {death.BirthDate} {death.DeathDate}"
                        : DeathMerger.ClaimKey("", death)
                ),
        ];
}
