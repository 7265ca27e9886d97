using Mortality.Pipeline;
using Mortality.Pipeline.Cache;
using Mortality.Pipeline.Releases;
using Mortality.Storage;
using Mortality.Storage.Backup;

namespace Mortality.Service.Maintenance;

/// <summary>Backs up and restores a study's database, also while the service runs.</summary>
internal sealed class StudyBackups(string dataFolder, StudyDatabase database, TimeProvider clock)
{
    /// <summary>
    /// Takes no lock and upgrades nothing, so it can come before an upgrade, while the older service still runs.
    /// </summary>
    /// <param name="target">A folder if it is one already, or has no ending.</param>
    public BackupSummary BackUp(string target, CancellationToken cancellation)
    {
        StudySetup.Require(database);
        _ = database.IsUpToDate(cancellation);
        if (string.IsNullOrWhiteSpace(target))
        {
            throw new SettingsException("Name a file or a folder for the backup.");
        }

        bool isFolder = Directory.Exists(target) || (!File.Exists(target) && !Path.HasExtension(target));
        string path = isFolder ? BackupFile.NewPath(target, clock.GetUtcNow()) : target;
        if (File.Exists(path) && !BackupFile.IsOne(path))
        {
            throw new SettingsException(
                $"{Path.GetFullPath(path)} exists and is not a backup, so it is not replaced. "
                    + "Name another file, or a folder."
            );
        }

        return database.BackUp(path, cancellation);
    }

    /// <param name="source">A backup, or a folder whose newest backup is meant.</param>
    public RestoreSummary Restore(string source, bool force, CancellationToken cancellation)
    {
        string? found = Directory.Exists(source) ? BackupFile.NewestIn(source) : source;
        string backup = File.Exists(found)
            ? Path.GetFullPath(found)
            : throw new SettingsException($"There is no backup at {Path.GetFullPath(source)}.");
        ReleaseStore releases = new(dataFolder);
        releases.Check();
        PrivateFiles.CreateFolder(dataFolder);
        StudyDatabase fenced = database.Fenced([]);
        using IDisposable onlyRun = RunLock.Take(fenced, cancellation);
        return fenced.Restore(new RestoreRequest(backup, force, clock.GetUtcNow(), BeforeReplacing: () =>
            {
                releases.MarkOutdated();

                // The caches describe the database that is about to go.
                WorkFolder.RemoveAll(dataFolder);
            }), cancellation);
    }
}
