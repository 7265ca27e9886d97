using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Settings;
using Mortality.Storage;
using Mortality.Storage.Backup;
using Mortality.Storage.Locks;

namespace Mortality.Pipeline;

/// <summary>Makes the database ready for work that does not hold the run lock.</summary>
internal sealed class StudySetup(StudySettings settings, StudyDatabase database)
{
    /// <exception cref="SettingsException">There is no study.</exception>
    public static void Require(StudyDatabase database)
    {
        if (!database.Exists())
        {
            string where = database.IsShared ? "Check ConnectionStrings:Mortality" : "Name its folder with --study";
            throw new SettingsException(
                $"There is no study in {database.Place}. {where}, or start one with 'mortality run'."
            );
        }
    }

    /// <summary>
    /// A new study in that folder would publish its people again, without any of the decisions on them.
    /// </summary>
    /// <exception cref="StorageException">The folder has releases, and the database has lost them.</exception>
    public static void RefuseLostDatabase(string dataFolder, StudyDatabase database, CancellationToken cancellation)
    {
        ReleaseStore releases = new(dataFolder);
        if (releases.HasAny && !releases.IsOutdated && !database.HasRun(cancellation))
        {
            string orMove = database.IsShared
                ? " Check ConnectionStrings:Mortality, or move a SQLite study there with 'mortality migrate'."
                : "";
            throw new StorageException(
                $"{Path.GetFullPath(dataFolder)} holds releases, but its database is missing or empty, "
                    + $"and a new one would lack the decisions. "
                    + $"Bring back a backup with 'mortality restore'.{orMove} To start afresh, "
                    + $"name another folder with --data."
            );
        }
    }

    /// <exception cref="SettingsException">There is no study, and none is to be created.</exception>
    public void Open(bool create, CancellationToken cancellation)
    {
        string folder = settings.Folders.Data;
        RefuseLostDatabase(folder, database, cancellation);
        if (!create)
        {
            Require(database);
        }

        new ReleaseStore(folder).Check();
        PrivateFiles.CreateFolder(folder);
        if (!create && database.IsUpToDate(cancellation))
        {
            return;
        }

        // Nodes that start together take turns, and the later ones find it done.
        using IDisposable turn = database.Locks.WaitFor("setup", cancellation);
        database.AdoptDataFolder();
        if (!database.IsUpToDate(cancellation))
        {
            using IDisposable onlyRun = RunLock.Take(database, cancellation);
            database.Migrate(cancellation);
        }
    }
}
