using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage;
using Mortality.Storage.Backup;
using Mortality.Storage.Bulk;
using Mortality.Storage.Locks;
using Mortality.Storage.Plain;
using Mortality.Storage.PostgreSql;
using Mortality.Storage.Schema;
using Quartz;

namespace Mortality.Storage.Sqlite;

/// <summary>The database as one file of the data folder. Each try waits a second for its lock.</summary>
internal sealed class SqliteDatabase(
    string dataFolder,
    DatabaseOptions? options = null,
    string fileName = SqliteDatabase.FileName
) : StudyDatabase(options, retries: 10)
{
    public const string FileName = "mortality.db";

    /// <summary>Listed, since EF would build its model to find them. A test compares the two.</summary>
    private static readonly string[] Migrations =
    [
        "20261221054939_InitialSchema",
        "20261221075840_WithdrawalsAndLargeLoads",
        "20261221173554_CountsInAgeGroups",
        "20261224172927_BurialsAndMerges",
        "20261224182810_DecisionsFollowPeople",
        "20261224185930_OpposedRowsAndConcerns",
        "20261224232233_CertificateHunt",
    ];

    private readonly string _connectionString = new SqliteConnectionStringBuilder
    {
        DataSource = Path.Combine(dataFolder, fileName),
        DefaultTimeout = 1,
        Pooling = false,
    }.ToString();

    private DbContextOptions<StudyContext>? _context;

    public override string Place => Path.GetFullPath(dataFolder);

    public override bool IsShared => false;

    public override IStudyLocks Locks { get; } = new FileLocks(dataFolder);

    public string FilePath => Path.Combine(Place, fileName);

    protected override string ReasonToWait => "another program has locked it";

    protected override IReadOnlyList<string> KnownMigrations => Migrations;

    /// <summary>The migrations that a database with <paramref name="applied"/> lacks.</summary>
    /// <exception cref="StorageException">It has one that this version does not know.</exception>
    public static List<string> Pending(IReadOnlyList<string> applied, string path, string advice = "") =>
        Pending(Migrations, applied, path, advice);

    public override bool Exists() => File.Exists(FilePath);

    public override string? PrivacyWarning() =>
        PrivateFiles.IsOpenToOthers(FilePath)
            ? $"Every user of this machine may read {FilePath}, which holds names. "
                + $"To stop that: chmod -R o-rwx '{Place}'"
            : null;

    /// <summary>An older database is backed up first.</summary>
    public override void Migrate(CancellationToken cancellation)
    {
        if (!Exists())
        {
            // SQLite would make it readable by all. Its side files take their rights from it.
            PrivateFiles.CreateEmpty(FilePath);
        }

        List<string> applied = AppliedMigrations(cancellation);
        List<string> pending = Pending(applied, Place);
        if (pending.Count == 0)
        {
            return;
        }

        string? backup = applied.Count > 0 ? BackUpBefore(pending[0], cancellation) : null;
        try
        {
            Upgrade(cancellation);
        }
        catch (StorageException error) when (backup is not null)
        {
            throw new StorageException(
                $"{error.Message} This stopped its upgrade. The copy made before is {backup}.",
                error
            );
        }
    }

    /// <summary>Without a backup, so only for a database that is itself a copy.</summary>
    public void Upgrade(CancellationToken cancellation) =>
        Use(
            db =>
            {
                // EF leaves its lock row behind if it is killed, and would wait on it for ever.
                db.Database.ExecuteSqlRaw("DROP TABLE IF EXISTS __EFMigrationsLock");
                db.Database.ExecuteSqlRaw("PRAGMA journal_mode = WAL");
                db.Database.Migrate();
            },
            cancellation
        );

    public override void AmendDecisions(Action<StudyContext> work, CancellationToken cancellation = default) =>
        Write(
            db =>
            {
                const string Guard = "Decisions_No_UPDATE";
                string create = db
                    .Database.SqlQuery<string>($"SELECT sql AS Value FROM sqlite_schema WHERE name = {Guard}")
                    .Single();
                db.Database.ExecuteSqlRaw($"DROP TRIGGER {Guard}");
                work(db);
                db.SaveChanges();
                db.Database.ExecuteSqlRaw(create);
            },
            cancellation
        );

    public override void Compact(CancellationToken cancellation) =>
        Use(
            db =>
            {
                db.Database.ExecuteSqlRaw("VACUUM");
                db.Database.ExecuteSqlRaw("PRAGMA wal_checkpoint(TRUNCATE)");
            },
            cancellation
        );

    public override T Write<T>(Func<StudyContext, T> work, CancellationToken cancellation = default) =>
        Use(
            db =>
            {
                using IDbContextTransaction transaction = db.Database.BeginTransaction();

                // The study may have moved to a server since this process opened it.
                new FolderMark(Place).RefuseSqlite();
                T result = work(db);
                db.SaveChanges();
                transaction.Commit();
                return result;
            },
            cancellation
        );

    public override SqliteLoader NewLoader(CancellationToken cancellation) => new(this, cancellation);

    public override IBulkReader NewReader(CancellationToken cancellation) => new SqliteReader(this, cancellation);

    public override BackupSummary BackUp(string path, CancellationToken cancellation) =>
        BackupFile.Write(
            path,
            FilePath,
            partial =>
            {
                using DatabaseFile source = new(FilePath);
                using DatabaseFile copy = new(partial);
                copy.Query("PRAGMA journal_mode = OFF");
                source.CopyTo(copy, cancellation);
            },
            cancellation
        );

    public override RestoreSummary Restore(RestoreRequest request, CancellationToken cancellation) =>
        new SqliteRestoration(this, request).Run(cancellation);

    public override void KeepJobs(IQuartzBuilder scheduler, TimeSpan nodeTimeout) => scheduler.UseInMemoryStore();

    protected override List<string> AppliedMigrations(CancellationToken cancellation)
    {
        const string History = "__EFMigrationsHistory";
        if (
            !Exists()
            || !Query(query => query.HasRows($"SELECT 1 FROM sqlite_schema WHERE name = '{History}'"), cancellation)
        )
        {
            return [];
        }

        return Query(
            query => query.Rows($"SELECT MigrationId FROM {History} ORDER BY 1", row => row.Text("MigrationId")),
            cancellation
        );
    }

    protected override StudyContext NewContext() =>
        new(_context ??= new DbContextOptionsBuilder<StudyContext>().UseSqlite(_connectionString).Options);

    protected override PlainQuery NewQuery() => new SqliteQuery(_connectionString);

    protected override bool MayPass(Exception error, int attempt) =>
        SqliteFaults.IsBusy(StorageException.Cause<SqliteException>(error));

    protected override string? Explain(Exception error) =>
        StorageException.Cause<SqliteException>(error) is { } cause
            ? $"The database {FilePath} {SqliteFaults.Explain(cause)}"
            : null;

    // The first copy stays, since a failed upgrade may have changed the database. Later tries share a second, since it
    // may also have been used in between.
    private string BackUpBefore(string migration, CancellationToken cancellation)
    {
        string name = Path.Combine(BackupFile.FolderIn(Place), $"before-upgrade-{migration.Split('_')[0]}");
        string path = File.Exists($"{name}.db") ? $"{name}-again.db" : $"{name}.db";
        Options.OnUpgrade?.Invoke(path);
        return BackUp(path, cancellation).File;
    }
}
