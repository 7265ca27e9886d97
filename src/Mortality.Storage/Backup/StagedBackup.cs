using Microsoft.Data.Sqlite;
using Mortality.Storage.Sqlite;

namespace Mortality.Storage.Backup;

/// <summary>
/// A copy of a backup, checked and upgraded out of sight, so that a running service never meets an older schema.
/// Disposing removes it.
/// </summary>
internal sealed class StagedBackup(string dataFolder) : IDisposable
{
    public SqliteDatabase Database { get; } = new(Path.Combine(dataFolder, ".restoring"));

    /// <exception cref="StorageException">The backup cannot be used.</exception>
    public RestoreSummary Stage(string backup, CancellationToken cancellation)
    {
        if (!BackupFile.MatchesChecksum(backup))
        {
            throw new StorageException(
                $"Nothing was restored: {backup} is damaged. "
                    + $"It does not match {Path.GetFileName(BackupFile.ChecksumOf(backup))}. Try an earlier backup."
            );
        }

        Clear();
        PrivateFiles.CreateFolder(Database.Place);
        PrivateFiles.CreateEmpty(Database.FilePath);
        try
        {
            RestoreSummary summary = Copy(backup, cancellation);
            Database.Upgrade(cancellation);
            return summary;
        }
        catch (SqliteException error) when (SqliteFaults.IsDamage(error))
        {
            throw new StorageException(
                $"Nothing was restored: {backup} is damaged, or is not a backup. Try an earlier one. {error.Message}",
                error
            );
        }
        catch (SqliteException error) when (error.SqliteErrorCode == SQLitePCL.raw.SQLITE_CANTOPEN)
        {
            throw new StorageException(
                $"Nothing was restored: {backup} cannot be opened. Check that this user may read it.",
                error
            );
        }
        catch (SqliteException error)
        {
            throw new StorageException(
                $"Nothing was restored: the copy {Database.FilePath} {SqliteFaults.Explain(error)}",
                error
            );
        }
    }

    public void Dispose() => Clear();

    private RestoreSummary Copy(string backup, CancellationToken cancellation)
    {
        using DatabaseFile source = new(backup, SqliteOpenMode.ReadOnly);
        List<string> migrations = source.Migrations();
        if (migrations.Count == 0)
        {
            throw new StorageException($"Nothing was restored: {backup} is not a backup of Mortality.");
        }

        bool older = SqliteDatabase.Pending(migrations, backup).Count > 0;
        using DatabaseFile staged = new(Database.FilePath);
        source.CopyTo(staged, cancellation);
        staged.Check(cancellation);
        ManualWork work = staged.ManualWork();
        return new RestoreSummary(
            backup,
            work.Decisions.Count,
            work.Accounts.Count,
            older,
            LostDecisions: 0,
            AccountsChanged: false,
            SavedAs: null
        );
    }

    private void Clear()
    {
        if (Directory.Exists(Database.Place))
        {
            Directory.Delete(Database.Place, recursive: true);
        }
    }
}
