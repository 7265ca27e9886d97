using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Mortality.Storage.Backup;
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

    private readonly string _folder;
    private readonly string _path;
    private readonly DbContextOptions<StudyContext> _options;
    private readonly ResiliencePipeline _retry;

    /// <param name="retries">Each waits a second for the lock, after a pause that doubles from a tenth of a second up to five.</param>
    public StudyDatabase(string dataFolder, int retries = 10, Action? onBusy = null)
    {
        _folder = dataFolder;
        _path = Path.Combine(dataFolder, FileName);
        _options = new DbContextOptionsBuilder<StudyContext>()
            .UseSqlite(new SqliteConnectionStringBuilder { DataSource = _path, DefaultTimeout = 1, Pooling = false }.ToString())
            .Options;
        _retry = new ResiliencePipelineBuilder().AddRetry(new RetryStrategyOptions
        {
            ShouldHandle = attempt => ValueTask.FromResult(StorageFaults.IsBusy(StorageFaults.Cause(attempt.Outcome.Exception))),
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

    /// <summary>Told where the database is about to be copied, before an upgrade that may take minutes.</summary>
    public Action<string>? OnUpgrade { get; init; }

    /// <summary>The migrations that a database with <paramref name="applied"/> lacks.</summary>
    /// <exception cref="StorageException">It has one that this version does not know.</exception>
    public static List<string> Pending(IReadOnlyList<string> applied, string path, string advice = "")
    {
        using StudyContext db = new(new DbContextOptionsBuilder<StudyContext>().UseSqlite().Options);
        return Pending(db, applied, path, advice);
    }

    /// <exception cref="StorageException">It is of a newer version.</exception>
    public bool IsUpToDate(CancellationToken cancellation) => Use(db => Pending(db, [.. db.Database.GetAppliedMigrations()], _path).Count == 0, cancellation);

    /// <summary>Creates the database, or backs it up and brings it up to this version's schema. The caller holds the run lock.</summary>
    public void Migrate(CancellationToken cancellation, bool backUp = true)
    {
        List<string> applied = [];
        List<string> pending = Use(db => Pending(db, applied = [.. db.Database.GetAppliedMigrations()], _path), cancellation);
        if (pending.Count == 0)
        {
            return;
        }

        string? backup = backUp && applied.Count > 0 ? BackUpBefore(pending[0], cancellation) : null;
        try
        {
            Use(db =>
            {
                // EF leaves its lock row behind if it is killed, and would wait on it for ever.
                db.Database.ExecuteSqlRaw("DROP TABLE IF EXISTS __EFMigrationsLock");
                db.Database.ExecuteSqlRaw("PRAGMA journal_mode = WAL");
                db.Database.Migrate();
            }, cancellation);
        }
        catch (StorageException error) when (backup is not null)
        {
            throw new StorageException($"{error.Message} This stopped its upgrade. The copy made before is {backup}.", error);
        }
    }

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
        catch (Exception error) when (StorageFaults.Cause(error) is { } cause)
        {
            throw new StorageException($"The database {_path} {StorageFaults.Explain(cause)}", error);
        }
    }

    public void Use(Action<StudyContext> work, CancellationToken cancellation = default) => Use(db =>
    {
        work(db);
        return 0;
    }, cancellation);

    private static List<string> Pending(StudyContext db, IReadOnlyList<string> applied, string path, string advice = "")
    {
        string[] known = [.. db.Database.GetMigrations()];
        return applied.Except(known).FirstOrDefault() is { } unknown
            ? throw new StorageException($"{path} was written by a newer version of Mortality (schema {unknown}). Upgrade Mortality to open it.{advice}")
            : [.. known.Except(applied)];
    }

    // The first copy stays, since a failed upgrade may have changed the database. Later tries share a second, since it may also have been used in between.
    private string BackUpBefore(string migration, CancellationToken cancellation)
    {
        string name = Path.GetFullPath(Path.Combine(BackupFile.FolderIn(_folder), $"before-upgrade-{migration.Split('_')[0]}"));
        string path = File.Exists($"{name}.db") ? $"{name}-again.db" : $"{name}.db";
        OnUpgrade?.Invoke(path);
        return BackupFile.Write(_path, path, cancellation).File;
    }
}
