using Mortality.Pipeline.Settings;
using Mortality.Storage;

namespace Mortality.Pipeline;

/// <summary>Makes the database ready for work that does not hold the run lock.</summary>
internal sealed class StudySetup(StudySettings settings, StudyDatabase database)
{
    /// <exception cref="SettingsException">There is no study.</exception>
    public static void Require(StudyDatabase database)
    {
        if (!database.Exists())
        {
            string where = database.IsShared ? "Check ConnectionStrings:Mortality" : "Name its folder with --data";
            throw new SettingsException(
                $"There is no study in {database.Place}. {where}, or start one with 'mortality run'."
            );
        }
    }

    /// <exception cref="SettingsException">There is no study, and none is to be created.</exception>
    public void Open(bool create, CancellationToken cancellation)
    {
        string folder = settings.Folders.Data;
        if (!create)
        {
            Require(database);
        }

        new Releases.ReleaseStore(folder).Check();
        Directory.CreateDirectory(folder);
        if (!create && database.IsUpToDate(cancellation))
        {
            return;
        }

        // Nodes that start together take turns, and the later ones find it done.
        using IDisposable turn = FileLocks.WaitFor(Path.Combine(folder, "setup.lock"), cancellation);
        database.AdoptDataFolder();
        if (!database.IsUpToDate(cancellation))
        {
            using RunLock onlyRun = RunLock.Take(folder, database, cancellation);
            database.Migrate(cancellation);
        }
    }
}
