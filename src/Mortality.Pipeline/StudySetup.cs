using Mortality.Pipeline.Settings;
using Mortality.Storage;

namespace Mortality.Pipeline;

/// <summary>Makes the database ready for work that does not hold the run lock.</summary>
internal sealed class StudySetup(StudySettings settings, StudyDatabase database)
{
    /// <exception cref="SettingsException">There is no study, and none is to be created.</exception>
    public void Open(bool create, CancellationToken cancellation)
    {
        string folder = settings.Folders.Data;
        if (!create && !File.Exists(Path.Combine(folder, StudyDatabase.FileName)))
        {
            throw new SettingsException($"There is no study in {Path.GetFullPath(folder)}. Name its folder with --data, or start one with 'mortality run'.");
        }

        new Releases.ReleaseShelf(folder).Check();
        Directory.CreateDirectory(folder);
        if (!database.IsUpToDate(cancellation))
        {
            using IDisposable onlyRun = FileLocks.TakeRunLock(folder);
            database.Migrate(cancellation);
        }
    }
}
