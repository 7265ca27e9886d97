using Mortality.Pipeline;
using Mortality.Pipeline.Cache;
using Mortality.Pipeline.Ingest;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Settings;
using Mortality.Storage;
using Mortality.Storage.Review;

namespace Mortality.Service.Maintenance;

/// <summary>Changes to what a study has stored, which no run may be under way for.</summary>
internal sealed class StudyEdits(StudySettings settings, StudyDatabase database, TimeProvider clock)
{
    /// <exception cref="SettingsException">Nothing was renamed.</exception>
    public void Rename(string from, string to, string by, CancellationToken cancellation)
    {
        StudyDatabase fenced = database.Fenced([]);
        using IDisposable onlyRun = RunLock.Take(fenced, cancellation);
        string[] names =
        [
            .. new PopulationStore(fenced).All().Select(population => population.Name).Order(StringComparer.Ordinal),
        ];
        if (!names.Contains(from))
        {
            throw new SettingsException($"There is no population '{from}'. The study has: {string.Join(", ", names)}.");
        }

        if (to == from || to.Trim().Length == 0 || to[0] == '.' || to.AsSpan().ContainsAny('/', '\\'))
        {
            throw new SettingsException($"'{to}' cannot be the new name. Give that of its folder in the inbox.");
        }

        bool isPublished =
            new ReleaseStore(settings.Folders.Data).LatestManifest()?.Populations.Any(published => published.Name == to)
            == true;
        if (names.Contains(to) && (isPublished || PopulationRename.HasManualWork(fenced, to)))
        {
            throw new SettingsException($"{to} is a population of its own already. Choose another name.");
        }

        StudyChange change = new()
        {
            Description = $"the population {from} was renamed {to}",
            By = by,
            At = clock.GetUtcNow().UtcDateTime,
        };
        PopulationRename.Apply(fenced, from, to, change, cancellation);
        WorkFolder.RemoveAll(settings.Folders.Data);
    }

    /// <summary>
    /// Deletes the rows of replaced and withdrawn extracts for good, from the database and from the caches, with the
    /// requests of people who have no case.
    /// </summary>
    /// <param name="target">As for a withdrawal; null for all of them.</param>
    public List<DeliveredExtract> Purge(string? target, string by, string? note, CancellationToken cancellation)
    {
        StudyDatabase fenced = database.Fenced([]);
        using IDisposable onlyRun = RunLock.Take(fenced, cancellation);
        List<DeliveredExtract> purged = new ExtractCatalogue(settings, fenced, clock).MarkPurged(target, by, note);

        // Also of the earlier ones, in case a purge was cut short.
        foreach (
            Extract extract in new WithdrawalStore(fenced)
                .History()
                .Select(entry => entry.Extract)
                .Where(extract => extract.IsPurged)
                .Distinct()
        )
        {
            new ExtractStore(fenced).DeleteRows(extract.Id, cancellation);
        }

        new RequestStore(fenced).DeleteWithoutCase(cancellation);

        // A model counts every name that it was learned from.
        foreach (string population in purged.Select(entry => entry.Extract.Population).Distinct())
        {
            new PopulationStore(fenced).ForgetLinkageModel(population);
        }

        WorkFolder.RemoveAll(settings.Folders.Data);
        fenced.Compact(cancellation);
        return purged;
    }
}
