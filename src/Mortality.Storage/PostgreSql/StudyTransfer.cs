using System.Data;
using Microsoft.EntityFrameworkCore;
using Mortality.Domain.Review;
using Mortality.Storage.Backup;
using Mortality.Storage.Bulk;
using Mortality.Storage.Locks;
using Mortality.Storage.Schema;
using Mortality.Storage.Sqlite;

namespace Mortality.Storage.PostgreSql;

/// <summary>
/// Carries a whole study between the server and a SQLite file. It enters the server in one transaction: all of it, or
/// nothing.
/// </summary>
internal sealed class StudyTransfer(PostgreSqlDatabase server, CancellationToken cancellation)
{
    public static bool HoldsAStudy(StudyContext db) =>
        db.Set<Extract>().Any() || db.Set<Decision>().Any() || db.Set<Account>().Any();

    public IReadOnlyDictionary<string, long> TakeOver(SqliteDatabase source)
    {
        using IDisposable onlyRun = server.Locks.TryTake(StudyLocks.Run, cancellation)
            ?? throw new StorageException("Nothing was moved: a run is at work on the PostgreSQL database.");
        server.Migrate(cancellation);
        source.Migrate(cancellation);

        // The folder is marked under the source's write lock, so that no change can come after the copy.
        return source.Write(
            from =>
            {
                Dictionary<string, long> copied = server.Write(to => Fill(to, from), cancellation);
                new FolderMark(source.Place).Write();
                return copied;
            },
            cancellation
        );
    }

    public BackupSummary BackUp(string path)
    {
        if (!server.IsUpToDate(cancellation))
        {
            throw new StorageException(
                "No backup was made: the PostgreSQL database is of an older version. "
                    + "Back it up with that version of Mortality, or with pg_dump."
            );
        }

        return BackupFile.Write(
            path,
            server.Place,
            partial =>
                server.Use(
                    from =>
                    {
                        // A retry starts the file again.
                        File.WriteAllBytes(partial, []);
                        SqliteDatabase copy = new(
                            Path.GetDirectoryName(partial) ?? "",
                            fileName: Path.GetFileName(partial)
                        );
                        copy.Upgrade(cancellation);
                        using IDisposable snapshot = from.Database.BeginTransaction(IsolationLevel.RepeatableRead);

                        // Before the snapshot is taken: one from before a restore would find the tables empty.
                        Execute(from, $"LOCK TABLE {Names(TablesOf(from))} IN ACCESS SHARE MODE");
                        using SqliteLoader loader = copy.NewLoader(cancellation);
                        copy.Use(to => TableCopy.All(from.Model, from, to, loader.Copy, cancellation), cancellation);
                    },
                    cancellation
                ),
            cancellation
        );
    }

    public RestoreSummary Restore(RestoreRequest request, string dataFolder)
    {
        using StagedBackup backup = new(dataFolder);
        RestoreSummary staged = backup.Stage(request.Backup, cancellation);
        server.Migrate(cancellation);

        // Under the write lock, no decision can come between the count, the saved copy and the replacement.
        return server.Write(
            db =>
            {
                RestoreSummary summary = staged;
                if (HoldsAStudy(db))
                {
                    using DatabaseFile file = new(backup.Database.FilePath);
                    summary = request.Allow(ManualWork.OnServer(server).Against(file.ManualWork(), summary));
                    summary = summary with { SavedAs = BackUp(request.PathForReplaced(dataFolder)).File };
                }

                request.BeforeReplacing();
                backup.Database.Use(from => Replace(db, from), cancellation);
                return summary;
            },
            cancellation
        );
    }

    public static TableMap[] TablesOf(StudyContext db) =>
        [.. db.Model.GetEntityTypes().Select(table => TableMap.Of(db.Model, table.ClrType))];

    public static string Names(TableMap[] tables) => string.Join(", ", tables.Select(table => table.Name));

    private static void Execute(StudyContext db, string sql) => db.Database.ExecuteSqlRaw(sql);

    private Dictionary<string, long> Fill(StudyContext to, StudyContext from)
    {
        if (HoldsAStudy(to))
        {
            throw new StorageException(
                "Nothing was moved: the PostgreSQL database already holds a study. "
                    + "Name an empty one in ConnectionStrings:Mortality."
            );
        }

        return Replace(to, from);
    }

    private Dictionary<string, long> Replace(StudyContext to, StudyContext from)
    {
        TableMap[] tables = TablesOf(to);
        string all = Names(tables);
        Execute(
            to,
            $"""LOCK TABLE {all}; ALTER TABLE "Decisions" DISABLE TRIGGER USER; TRUNCATE {all}; ALTER TABLE "Decisions" ENABLE TRIGGER USER"""
        );

        Dictionary<string, long> copied = TableCopy.All(
            to.Model,
            from,
            to,
            rows => BinaryCopy.Write(to, rows[0].GetType(), rows),
            cancellation
        );

        // A sequence is only ever raised, since a rollback would not undo it.
        foreach (TableMap table in tables.Where(table => table.Key is ["\"Id\""]))
        {
            string sequence = $"pg_get_serial_sequence('{table.Name}', 'Id')";
            Execute(
                to,
                $"""SELECT setval({sequence}, max("Id")) FROM {table.Name} HAVING max("Id") > coalesce(pg_sequence_last_value({sequence}), 0)"""
            );
        }

        Execute(to, $"ANALYZE {all}");
        return copied;
    }
}
