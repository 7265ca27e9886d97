using System.Data;
using Microsoft.EntityFrameworkCore;
using Mortality.Domain.Review;
using Mortality.Storage.Backup;
using Mortality.Storage.Bulk;
using Mortality.Storage.Review;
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

    public static int DecisionsOnlyIn(StudyDatabase one, StudyDatabase other) =>
        DecisionsOf(one).Except(DecisionsOf(other)).Count();

    public IReadOnlyDictionary<string, long> TakeOver(SqliteDatabase source)
    {
        server.Migrate(cancellation);
        source.Migrate(cancellation);
        using IDisposable onlyRun = server.TryReserve(cancellation)
            ?? throw new StorageException("Nothing was moved: a run is at work on the PostgreSQL database.");
        return server.Write(
            db =>
                HoldsAStudy(db)
                    ? throw new StorageException(
                        "Nothing was moved: the PostgreSQL database already holds a study. "
                            + "Name an empty one in ConnectionStrings:Mortality."
                    )
                    : Replace(db, source),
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
                    summary = request.Allow(
                        summary with
                        {
                            LostDecisions = DecisionsOnlyIn(server, backup.Database),
                            AccountsChanged = !new AccountStore(server)
                                .All()
                                .SequenceEqual(new AccountStore(backup.Database).All()),
                        }
                    );
                    summary = summary with { SavedAs = BackUp(request.PathForReplaced(dataFolder)).File };
                }

                request.BeforeReplacing();
                Replace(db, backup.Database);
                return summary;
            },
            cancellation
        );
    }

    // An id alone is used again after a restore. The server keeps times to the microsecond.
    private static IEnumerable<(int, long, string)> DecisionsOf(StudyDatabase database) =>
        new DecisionStore(database)
            .All()
            .Select(decision => (decision.Id, decision.At.Ticks / TimeSpan.TicksPerMicrosecond, decision.CaseId));

    private static TableMap[] TablesOf(StudyContext db) =>
        [.. db.Model.GetEntityTypes().Select(table => TableMap.Of(db.Model, table.ClrType))];

    private static string Names(TableMap[] tables) => string.Join(", ", tables.Select(table => table.Name));

    private static void Execute(StudyContext db, string sql) => db.Database.ExecuteSqlRaw(sql);

    private Dictionary<string, long> Replace(StudyContext to, SqliteDatabase source)
    {
        TableMap[] tables = TablesOf(to);
        string all = Names(tables);
        Execute(
            to,
            $"""LOCK TABLE {all}; ALTER TABLE "Decisions" DISABLE TRIGGER USER; TRUNCATE {all}; ALTER TABLE "Decisions" ENABLE TRIGGER USER"""
        );

        // With the source's write lock, so that no decision is made there meanwhile.
        Dictionary<string, long> copied = source.Write(
            from =>
                TableCopy.All(to.Model, from, to, rows => BinaryCopy.Write(to, rows[0].GetType(), rows), cancellation),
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
