using Mortality.Pipeline.Settings;
using Mortality.Storage;

namespace Mortality.Pipeline;

/// <summary>Makes the database ready for work that does not hold the run lock.</summary>
internal sealed class StudySetup(StudySettings settings, StudyDatabase database)
{
    /// <summary>Its full path.</summary>
    /// <exception cref="SettingsException">There is no study.</exception>
    public static string ExistingDatabase(string folder) => Path.GetFullPath(Path.Combine(folder, StudyDatabase.FileName)) is var path && File.Exists(path)
        ? path
        : throw new SettingsException($"There is no study in {Path.GetFullPath(folder)}. Name its folder with --data, or start one with 'mortality run'.");

    /// <exception cref="SettingsException">There is no study, and none is to be created.</exception>
    public void Open(bool create, CancellationToken cancellation)
    {
        string folder = settings.Folders.Data;
        if (!create)
        {
            ExistingDatabase(folder);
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
