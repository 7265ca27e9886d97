using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage;
using Mortality.Storage.Backup;
using Mortality.Storage.Bulk;
using Mortality.Storage.Locks;
using Mortality.Storage.Plain;
using Mortality.Storage.Schema;
using Mortality.Storage.Sqlite;
using Npgsql;
using Quartz;

namespace Mortality.Storage.PostgreSql;

/// <summary>
/// The database on a server that several machines share. Work waits some two minutes for a server that was there and
/// has gone.
/// </summary>
internal sealed class PostgreSqlDatabase : StudyDatabase
{
    // A server that has never answered is more likely a wrong address, and gets about six seconds.
    private const int FirstContactRetries = 6;

    // The number of an advisory lock.
    private const int WriteLock = 1_836_020_341;

    private readonly string _connectionString;
    private readonly string _dataFolder;
    private readonly DbContextOptions<PostgreSqlContext> _context;
    private readonly Fence? _fence;
    private readonly ServerLocks _locks;

    public PostgreSqlDatabase(string connectionString, string dataFolder, DatabaseOptions? options = null)
        : this(ConnectionString.Complete(connectionString), dataFolder, options, fence: null) { }

    private PostgreSqlDatabase(string completed, string dataFolder, DatabaseOptions? options, Fence? fence)
        : base(options, retries: 30)
    {
        _connectionString = completed;
        _dataFolder = dataFolder;
        _context = new DbContextOptionsBuilder<PostgreSqlContext>().UseNpgsql(_connectionString).Options;
        _fence = fence;
        _locks = new ServerLocks(this, _connectionString, fence, Options.NodeTimeout);
    }

    public override IStudyLocks Locks => _locks;

    public override IReadOnlyList<Guid> FenceTokens => _fence?.Tokens ?? [];

    public override string Place => "the PostgreSQL database";

    public override bool IsShared => true;

    protected override string ReasonToWait => "the server does not answer, or has dropped the connection";

    protected override IReadOnlyList<string> KnownMigrations
    {
        get
        {
            using StudyContext db = NewContext();
            return [.. db.Database.GetMigrations()];
        }
    }

    public override bool Exists() => AppliedMigrations(CancellationToken.None).Count > 0;

    /// <summary>Each migration is one transaction, so one that fails changes nothing.</summary>
    public override void Migrate(CancellationToken cancellation)
    {
        if (!IsUpToDate(cancellation))
        {
            Use(db => db.Database.Migrate(), cancellation);
        }

        // No retry lasts that long.
        Use(
            db => db.Database.ExecuteSqlRaw("""DELETE FROM "Receipts" WHERE "At" < now() - interval '1 day'"""),
            cancellation
        );
    }

    public override void AdoptDataFolder() => new FolderMark(_dataFolder).Set(this);

    public override StudyDatabase Fenced(IEnumerable<Guid> inherited) =>
        new PostgreSqlDatabase(_connectionString, _dataFolder, Options, new Fence(inherited))
        {
            HasAnswered = HasAnswered,
        };

    public override void ConfirmLocks() => Use(_locks.Confirm);

    public override void AmendDecisions(Action<StudyContext> work, CancellationToken cancellation = default) =>
        Write(
            db =>
            {
                db.Database.ExecuteSqlRaw("""ALTER TABLE "Decisions" DISABLE TRIGGER USER""");
                work(db);
                db.SaveChanges();
                db.Database.ExecuteSqlRaw("""ALTER TABLE "Decisions" ENABLE TRIGGER USER""");
            },
            cancellation
        );

    public override void Compact(CancellationToken cancellation) =>
        Use(
            db =>
            {
                string vacuum = $"VACUUM (FULL, ANALYZE) {StudyTransfer.Names(StudyTransfer.TablesOf(db))}";
                db.Database.ExecuteSqlRaw(vacuum);
            },
            cancellation
        );

    public override T Write<T>(Func<StudyContext, T> work, CancellationToken cancellation = default) =>
        Commit(
            db =>
            {
                db.Database.ExecuteSql($"SELECT pg_advisory_xact_lock({WriteLock})");
                T result = work(db);
                db.SaveChanges();
                return result;
            },
            cancellation
        );

    /// <summary>
    /// One transaction that takes effect once. A connection can drop after the server has committed and before it has
    /// said so, so the transaction includes a receipt, by which a retry can tell.
    /// </summary>
    public T Commit<T>(Func<StudyContext, T> work, CancellationToken cancellation)
    {
        var receipt = Guid.CreateVersion7();
        T result = default!;
        return Use(
            db =>
            {
                using IDbContextTransaction transaction = db.Database.BeginTransaction();
                if (
                    db.Database.ExecuteSql(
                        $"""INSERT INTO "Receipts" ("Id") VALUES ({receipt}) ON CONFLICT DO NOTHING"""
                    ) == 1
                )
                {
                    _locks.Confirm(db);
                    result = work(db);
                    transaction.Commit();
                }

                return result;
            },
            cancellation
        );
    }

    public override IBulkLoader NewLoader(CancellationToken cancellation) => new PostgreSqlLoader(this, cancellation);

    public override IBulkReader NewReader(CancellationToken cancellation) => new PostgreSqlReader(this, cancellation);

    public override BackupSummary BackUp(string path, CancellationToken cancellation) =>
        new StudyTransfer(this, cancellation).BackUp(path);

    public override RestoreSummary Restore(RestoreRequest request, CancellationToken cancellation) =>
        new StudyTransfer(this, cancellation).Restore(request, _dataFolder);

    /// <returns>The rows copied, by table.</returns>
    public IReadOnlyDictionary<string, long> TakeOver(SqliteDatabase source, CancellationToken cancellation) =>
        new StudyTransfer(this, cancellation).TakeOver(source);

    public override void KeepJobs(IQuartzBuilder scheduler, TimeSpan nodeTimeout) =>
        scheduler.UsePersistentStore(store =>
            store
                .UsePostgres(NpgsqlFactory.Instance, _connectionString)
                .ProvisionSchema()
                .ConfigureStore(jobs =>
                {
                    jobs.DbRetryInterval = TimeSpan.FromSeconds(2);
                    jobs.TransientRetryInterval = TimeSpan.FromMilliseconds(200);

                    // A recovered job keeps its first time, and so waits for this scan if it had run for over a minute.
                    jobs.MisfireHandlerFrequency = TimeSpan.FromSeconds(2);
                    jobs.RecoverFiringsCancelledByShutdown = true;
                })
                .UseClustering(cluster =>
                {
                    cluster.CheckinInterval = nodeTimeout / 4;
                    cluster.CheckinMisfireThreshold = nodeTimeout - cluster.CheckinInterval;
                })
        );

    protected override List<string> AppliedMigrations(CancellationToken cancellation) =>
        Use(db => db.Database.GetAppliedMigrations().ToList(), cancellation);

    protected override StudyContext NewContext() => new PostgreSqlContext(_context);

    protected override PlainQuery NewQuery() => new PostgreSqlQuery(_connectionString);

    protected override bool MayPass(Exception error, int attempt)
    {
        Exception? cause = PostgreSqlFaults.Cause(error);
        return PostgreSqlFaults.MayPass(cause)
            && (HasAnswered || cause is PostgresException || attempt < FirstContactRetries);
    }

    protected override string? Explain(Exception error) =>
        PostgreSqlFaults.Cause(error) is { } cause ? PostgreSqlFaults.Explain(cause) : null;
}
