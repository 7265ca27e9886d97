using Mortality.Pipeline;
using Mortality.Pipeline.Settings;
using Mortality.Service.Scheduling;
using Mortality.Storage;

namespace Mortality.Service.Maintenance;

/// <summary>
/// Moves a study from the database in its data folder to a server. The folder goes on serving, with its releases,
/// caches and keys.
/// </summary>
internal static class StudyMove
{
    /// <returns>The rows copied, by table.</returns>
    public static IReadOnlyDictionary<string, long> ToServer(
        StudySettings settings,
        DatabaseOptions options,
        CancellationToken cancellation
    )
    {
        if (settings.Storage.ServerProblem is { } problem)
        {
            throw new SettingsException(problem);
        }

        string folder = settings.Folders.Data;
        StudyDatabase source = new StorageSettings().Open(folder);
        StudySetup.Require(source);
        if (ServiceMarker.CountOn(source) > 0)
        {
            throw new StorageException(
                "Nothing was moved: a service is running on this data folder, "
                    + "and its reviewers could still make decisions there. Stop it first."
            );
        }

        using IDisposable onlyRun = RunLock.Take(source, cancellation);
        return settings.Storage.MoveToServer(folder, options, cancellation);
    }
}
