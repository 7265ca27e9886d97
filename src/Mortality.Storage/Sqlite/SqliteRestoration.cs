using Microsoft.Data.Sqlite;
using Mortality.Storage.Backup;

namespace Mortality.Storage.Sqlite;

/// <summary>Puts a backup in place of a data folder's database file.</summary>
internal sealed class SqliteRestoration(SqliteDatabase database, RestoreRequest request)
{
    private static readonly string[] SideFileEndings = ["-wal", "-shm", "-journal"];

    private readonly string _present = database.FilePath;

    public RestoreSummary Run(CancellationToken cancellation)
    {
        using StagedBackup backup = new(database.Place);
        RestoreSummary summary = backup.Stage(request.Backup, cancellation);
        try
        {
            return database.Exists()
                ? Replace(backup.Database.FilePath, summary, cancellation)
                : MoveIn(backup.Database.FilePath, summary, keepIn: null);
        }
        catch (SqliteException error)
        {
            throw new StorageException(
                $"Nothing was restored: the database {_present} {SqliteFaults.Explain(error)}",
                error
            );
        }
    }

    private RestoreSummary Replace(string stagedPath, RestoreSummary summary, CancellationToken cancellation)
    {
        try
        {
            using DatabaseFile staged = new(stagedPath);
            using DatabaseFile present = new(_present);
            present.Query("PRAGMA journal_mode = WAL");

            // Under the write lock, no decision can come between the count, the saved copy and the replacement.
            staged.CopyTo(present, cancellation, onceLocked: () =>
            {
                summary = Weigh(stagedPath, summary) with
                {
                    SavedAs = database.BackUp(request.PathForReplaced(database.Place), cancellation).File,
                };
                request.BeforeReplacing();
            });
            return summary;
        }
        catch (Exception error)
            when (SqliteFaults.IsDamage(error as SqliteException ?? error.InnerException as SqliteException))
        {
            return MoveIn(
                stagedPath,
                Weigh(stagedPath, summary),
                keepIn: request.PathForReplaced(database.Place, "damaged-")
            );
        }
    }

    private RestoreSummary Weigh(string stagedPath, RestoreSummary summary)
    {
        using DatabaseFile staged = new(stagedPath);
        try
        {
            using DatabaseFile present = new(_present);
            if (!request.Force)
            {
                SqliteDatabase.Pending(
                    present.Migrations(),
                    database.Place,
                    " To go back to this version, restore with --force."
                );
            }

            summary = present.ManualWork().Against(staged.ManualWork(), summary);
        }
        catch (SqliteException error) when (SqliteFaults.IsDamage(error))
        {
            summary = summary with { LostDecisions = null };
        }

        return request.Allow(summary);
    }

    // For a database that is missing, or that SQLite cannot copy. A log left beside the new file would be taken for its
    // own.
    private RestoreSummary MoveIn(string stagedPath, RestoreSummary summary, string? keepIn)
    {
        request.BeforeReplacing();
        string aside = keepIn ?? request.PathForReplaced(database.Place, "damaged-");
        foreach (string ending in SideFileEndings.Append("").Where(ending => File.Exists(_present + ending)))
        {
            PrivateFiles.CreateFolder(BackupFile.FolderIn(database.Place));
            File.Move(_present + ending, aside + ending);
        }

        File.Move(stagedPath, _present, overwrite: true);
        return summary with { SavedAs = keepIn };
    }
}
