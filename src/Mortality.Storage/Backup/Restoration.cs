using Microsoft.Data.Sqlite;

namespace Mortality.Storage.Backup;

/// <param name="LostDecisions">Null when those of the replaced database could not be read.</param>
/// <param name="SavedAs">Where the replaced database went. Null when there was none.</param>
internal sealed record RestoreSummary(string From, int Decisions, int Accounts, bool Upgraded, int? LostDecisions, bool AccountsChanged, string? SavedAs);

/// <summary>Puts a backup in place of a data folder's database. The caller holds the run lock.</summary>
/// <param name="force">Go on even if decisions would be lost.</param>
/// <param name="beforeReplacing">Runs once nothing stands in the way.</param>
internal sealed class Restoration(string dataFolder, bool force, DateTimeOffset now, Action beforeReplacing)
{
    private static readonly string[] Companions = ["-wal", "-shm", "-journal"];

    private readonly string _present = Path.GetFullPath(Path.Combine(dataFolder, StudyDatabase.FileName));
    private readonly string _staging = Path.GetFullPath(Path.Combine(dataFolder, ".restoring"));

    private string Staged => Path.Combine(_staging, StudyDatabase.FileName);

    /// <exception cref="StorageException">It was refused, and the database is as it was.</exception>
    public RestoreSummary Run(string backup, CancellationToken cancellation)
    {
        ClearStaging();
        try
        {
            RestoreSummary summary = Stage(backup, cancellation);
            return File.Exists(_present) ? Replace(summary, cancellation) : MoveIn(summary, keepIn: null);
        }
        catch (SqliteException error)
        {
            throw new StorageException($"Nothing was restored: the database {_present} {StorageFaults.Explain(error)}", error);
        }
        finally
        {
            ClearStaging();
        }
    }

    // Checked and upgraded out of sight, so that a running service never meets an older schema.
    private RestoreSummary Stage(string backup, CancellationToken cancellation)
    {
        if (!BackupFile.MatchesChecksum(backup))
        {
            throw new StorageException($"Nothing was restored: {backup} is damaged. It does not match {Path.GetFileName(BackupFile.ChecksumOf(backup))}. Try an earlier backup.");
        }

        PrivateFiles.CreateFolder(_staging);
        PrivateFiles.CreateEmpty(Staged);
        StudyDatabase database = new(_staging);
        RestoreSummary summary;
        try
        {
            using DatabaseFile source = new(backup, SqliteOpenMode.ReadOnly);
            List<string> migrations = source.Migrations();
            if (migrations.Count == 0)
            {
                throw new StorageException($"Nothing was restored: {backup} is not a backup of Mortality.");
            }

            bool older = StudyDatabase.Pending(migrations, backup).Count > 0;
            using DatabaseFile staged = new(Staged);
            source.CopyTo(staged, cancellation);
            staged.Check(cancellation);
            staged.Query("PRAGMA journal_mode = WAL");
            summary = new RestoreSummary(backup, staged.Decisions().Count, staged.Accounts().Count, older, LostDecisions: 0, AccountsChanged: false, SavedAs: null);
        }
        catch (SqliteException error) when (StorageFaults.IsDamage(error))
        {
            throw new StorageException($"Nothing was restored: {backup} is damaged, or is not a backup. Try an earlier one. {error.Message}", error);
        }
        catch (SqliteException error) when (error.SqliteErrorCode == SQLitePCL.raw.SQLITE_CANTOPEN)
        {
            throw new StorageException($"Nothing was restored: {backup} cannot be opened. Check that this user may read it.", error);
        }

        database.Migrate(cancellation, backUp: false);
        return summary;
    }

    private RestoreSummary Replace(RestoreSummary summary, CancellationToken cancellation)
    {
        try
        {
            using DatabaseFile staged = new(Staged);
            using DatabaseFile present = new(_present);
            present.Query("PRAGMA journal_mode = WAL");

            // Under the write lock, no decision can come between the count, the saved copy and the replacement.
            staged.CopyTo(present, cancellation, onceLocked: () =>
            {
                summary = Weigh(summary) with { SavedAs = BackupFile.Write(_present, KeepingPath("before-restore-"), cancellation).File };
                beforeReplacing();
            });
            return summary;
        }
        catch (Exception error) when (StorageFaults.IsDamage(error as SqliteException ?? error.InnerException as SqliteException))
        {
            return MoveIn(Weigh(summary), keepIn: KeepingPath("damaged-"));
        }
    }

    private RestoreSummary Weigh(RestoreSummary summary)
    {
        using DatabaseFile staged = new(Staged);
        try
        {
            using DatabaseFile present = new(_present);
            if (!force)
            {
                StudyDatabase.Pending(present.Migrations(), _present, " To go back to this version, restore with --force.");
            }

            summary = summary with { LostDecisions = present.Decisions().Except(staged.Decisions()).Count() };
            summary = summary with { AccountsChanged = !present.Accounts().SequenceEqual(staged.Accounts()) };
        }
        catch (SqliteException error) when (StorageFaults.IsDamage(error))
        {
            summary = summary with { LostDecisions = null };
        }

        string loss = summary.LostDecisions switch
        {
            null => "the present database is damaged, so the decisions made since the backup cannot be counted, and any would be lost",
            1 => "1 decision made since the backup would be lost",
            int lost => $"{lost} decisions made since the backup would be lost",
        };
        return force || summary.LostDecisions == 0
            ? summary
            : throw new StorageException($"Nothing was restored: {loss}. Add --force to go on; the present database is saved first.");
    }

    // For a database that is missing, or that SQLite cannot copy. A log left beside the new file would be taken for its own.
    private RestoreSummary MoveIn(RestoreSummary summary, string? keepIn)
    {
        beforeReplacing();
        string aside = keepIn ?? KeepingPath("damaged-");
        foreach (string ending in Companions.Append("").Where(ending => File.Exists(_present + ending)))
        {
            PrivateFiles.CreateFolder(BackupFile.FolderIn(dataFolder));
            File.Move(_present + ending, aside + ending);
        }

        File.Move(Staged, _present, overwrite: true);
        return summary with { SavedAs = keepIn };
    }

    private string KeepingPath(string prefix) => Path.GetFullPath(BackupFile.NewPath(BackupFile.FolderIn(dataFolder), now, prefix));

    private void ClearStaging()
    {
        if (Directory.Exists(_staging))
        {
            Directory.Delete(_staging, recursive: true);
        }
    }
}
