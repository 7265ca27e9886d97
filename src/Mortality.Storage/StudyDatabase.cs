using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Mortality.Storage.Schema;
using Polly;
using Polly.Retry;

namespace Mortality.Storage;

/// <summary>The database of a data folder cannot be used, for a reason that its user can act on.</summary>
internal sealed class StorageException(string message, Exception? inner = null) : Exception(message, inner);

/// <summary>The database of one data folder. Each unit of work gets its own connection, and is tried again while another holds the lock.</summary>
internal sealed class StudyDatabase
{
    public const string FileName = "mortality.db";

    private const int Busy = 5;
    private const int Locked = 6;

    private readonly string _path;
    private readonly DbContextOptions<StudyContext> _options;
    private readonly ResiliencePipeline _retry;

    /// <param name="retries">Each waits a second for the lock, after a pause that doubles from a tenth of a second up to five.</param>
    public StudyDatabase(string dataFolder, int retries = 10, Action? onBusy = null)
    {
        _path = Path.Combine(dataFolder, FileName);
        _options = new DbContextOptionsBuilder<StudyContext>()
            .UseSqlite(new SqliteConnectionStringBuilder { DataSource = _path, DefaultTimeout = 1, Pooling = false }.ToString())
            .Options;
        _retry = new ResiliencePipelineBuilder().AddRetry(new RetryStrategyOptions
        {
            ShouldHandle = attempt => ValueTask.FromResult(Cause(attempt.Outcome.Exception)?.SqliteErrorCode is Busy or Locked),
            MaxRetryAttempts = retries,
            BackoffType = DelayBackoffType.Exponential,
            Delay = TimeSpan.FromMilliseconds(100),
            MaxDelay = TimeSpan.FromSeconds(5),
            OnRetry = _ =>
            {
                onBusy?.Invoke();
                return default;
            },
        }).Build();
    }

    public bool IsUpToDate(CancellationToken cancellation) => Use(db => db.Database.GetAppliedMigrations().SequenceEqual(db.Database.GetMigrations()), cancellation);

    /// <summary>Creates the database, or brings it up to this version's schema.</summary>
    public void Migrate(CancellationToken cancellation) => Use(db =>
    {
        string[] applied = [.. db.Database.GetAppliedMigrations()];
        string[] known = [.. db.Database.GetMigrations()];
        if (applied.Except(known).FirstOrDefault() is { } unknown)
        {
            throw new StorageException($"{_path} was written by a newer version of Mortality (schema {unknown}). Upgrade Mortality to open it.");
        }

        if (applied.Length < known.Length)
        {
            // EF leaves its lock row behind if it is killed, and would wait on it for ever. The caller holds the run lock.
            db.Database.ExecuteSqlRaw("DROP TABLE IF EXISTS __EFMigrationsLock");
            db.Database.ExecuteSqlRaw("PRAGMA journal_mode = WAL");
            db.Database.Migrate();
        }
    }, cancellation);

    /// <summary>Runs work that can safely be run again from its start.</summary>
    public T Use<T>(Func<StudyContext, T> work, CancellationToken cancellation = default)
    {
        try
        {
            return _retry.Execute(_ =>
            {
                using StudyContext db = new(_options);
                return work(db);
            }, cancellation);
        }
        catch (Exception error) when (Cause(error) is { } cause)
        {
            string advice = cause.SqliteErrorCode is Busy or Locked ? " Another program holds it; close that program and run again." : "";
            throw new StorageException($"The database {_path} cannot be used. {cause.Message}{advice}", error);
        }
    }

    public void Use(Action<StudyContext> work, CancellationToken cancellation = default) => Use(db =>
    {
        work(db);
        return 0;
    }, cancellation);

    private static SqliteException? Cause(Exception? error) => error as SqliteException ?? error?.InnerException as SqliteException;
}
