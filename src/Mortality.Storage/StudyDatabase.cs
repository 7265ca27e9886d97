using Mortality.Storage.Backup;
using Mortality.Storage.Bulk;
using Mortality.Storage.Locks;
using Mortality.Storage.Plain;
using Mortality.Storage.Schema;
using Polly;
using Polly.Retry;
using Quartz;

namespace Mortality.Storage;

internal sealed record DatabaseOptions
{
    /// <summary>For what only reports on a study, and must answer soon.</summary>
    public static readonly DatabaseOptions OneRetry = new() { Retries = 1 };

    /// <summary>
    /// The pause before each doubles from a tenth of a second up to five. Null leaves their number to the database.
    /// </summary>
    public int? Retries { get; init; }

    /// <summary>Told why, before each pause.</summary>
    public Action<string>? OnWait { get; init; }

    /// <summary>Told where the database is about to be copied, before an upgrade that may take minutes.</summary>
    public Action<string>? OnUpgrade { get; init; }

    /// <summary>
    /// How long this process may be silent before another takes over its locks. Only a server can do that.
    /// </summary>
    public TimeSpan NodeTimeout { get; init; } = TimeSpan.FromSeconds(30);
}

/// <summary>
/// A study's database. Each unit of work gets its own connection, and is tried again while the fault is one that may
/// pass.
/// </summary>
internal abstract class StudyDatabase
{
    private readonly ResiliencePipeline _retry;

    /// <param name="retries">Unless the options say otherwise.</param>
    protected StudyDatabase(DatabaseOptions? options, int retries)
    {
        Options = options ?? new DatabaseOptions();
        _retry = new ResiliencePipelineBuilder()
            .AddRetry(
                new RetryStrategyOptions
                {
                    ShouldHandle = attempt =>
                        ValueTask.FromResult(
                            attempt.Outcome.Exception is { } error && MayPass(error, attempt.AttemptNumber)
                        ),
                    MaxRetryAttempts = Options.Retries ?? retries,
                    BackoffType = DelayBackoffType.Exponential,
                    Delay = TimeSpan.FromMilliseconds(100),
                    MaxDelay = TimeSpan.FromSeconds(5),
                    OnRetry = _ =>
                    {
                        Options.OnWait?.Invoke(ReasonToWait);
                        return default;
                    },
                }
            )
            .Build();
    }

    /// <summary>Where it is, in words that are safe to log.</summary>
    public abstract string Place { get; }

    /// <summary>Whether several services can work on it as one.</summary>
    public abstract bool IsShared { get; }

    public abstract IStudyLocks Locks { get; }

    /// <summary>Of the locks that fence this work, for a job that another node does as part of it.</summary>
    public virtual IReadOnlyList<Guid> FenceTokens => [];

    protected DatabaseOptions Options { get; }

    protected bool HasAnswered { get; set; }

    protected abstract string ReasonToWait { get; }

    /// <summary>Oldest first.</summary>
    protected abstract IReadOnlyList<string> KnownMigrations { get; }

    /// <summary>Whether a study was ever started in it.</summary>
    public abstract bool Exists();

    /// <exception cref="StorageException">It is of a newer version.</exception>
    public bool IsUpToDate(CancellationToken cancellation) =>
        Pending(KnownMigrations, AppliedMigrations(cancellation), Place).Count == 0;

    /// <summary>
    /// Creates the database, or brings it up to this version's schema. The caller holds the run lock.
    /// </summary>
    public abstract void Migrate(CancellationToken cancellation);

    /// <summary>Null unless people outside the study can read it.</summary>
    public virtual string? PrivacyWarning() => null;

    /// <summary>Binds the data folder to this kind of database, before work that writes to both.</summary>
    /// <exception cref="StorageException">The folder holds work that this database lacks.</exception>
    public virtual void AdoptDataFolder() { }

    /// <summary>
    /// The same database for one piece of work. Its writes are refused once it has lost any lock that it took. See
    /// <see cref="Fence"/>.
    /// </summary>
    /// <param name="inherited">The <see cref="FenceTokens"/> of the work that it is part of.</param>
    public virtual StudyDatabase Fenced(IEnumerable<Guid> inherited) => this;

    /// <summary>To be called before files that others use are removed or replaced.</summary>
    /// <exception cref="StorageException">This work has lost one of its locks.</exception>
    public virtual void ConfirmLocks() { }

    /// <summary>Whether it has the record of a run. It creates and upgrades nothing.</summary>
    public bool HasRun(CancellationToken cancellation) =>
        Exists()
        && AppliedMigrations(cancellation).Count > 0
        && Query(query => query.HasRows("SELECT 1 FROM \"Runs\""), cancellation);

    /// <summary>Runs work that reads, or that leaves the same result if it is run again.</summary>
    public T Use<T>(Func<StudyContext, T> work, CancellationToken cancellation = default) =>
        Retry(
            () =>
            {
                using StudyContext db = NewContext();
                return work(db);
            },
            cancellation
        );

    public void Use(Action<StudyContext> work, CancellationToken cancellation = default) =>
        Use(Returning(work), cancellation);

    /// <summary>As <see cref="Use{T}"/>, for one <see cref="PlainQuery"/>.</summary>
    public T Query<T>(Func<PlainQuery, T> work, CancellationToken cancellation = default) =>
        Retry(
            () =>
            {
                using PlainQuery query = NewQuery();
                return work(query);
            },
            cancellation
        );

    /// <summary>
    /// Runs work in a transaction, beside no other such work, and saves its changes. It may be started again, but takes
    /// effect once.
    /// </summary>
    public abstract T Write<T>(Func<StudyContext, T> work, CancellationToken cancellation = default);

    /// <summary>
    /// As <see cref="Write{T}"/>, but the work may change stored decisions. It is for a rename and for erasing names,
    /// and never changes what was decided.
    /// </summary>
    public abstract void AmendDecisions(Action<StudyContext> work, CancellationToken cancellation = default);

    /// <summary>Rewrites the database's files, so that nothing is left in them of deleted rows.</summary>
    public abstract void Compact(CancellationToken cancellation);

    public void Write(Action<StudyContext> work, CancellationToken cancellation = default) =>
        Write(Returning(work), cancellation);

    /// <summary>Gives this database's retries and messages to work that reaches it by another way.</summary>
    public T Retry<T>(Func<T> work, CancellationToken cancellation)
    {
        try
        {
            T result = _retry.Execute(_ => work(), cancellation);
            HasAnswered = true;
            return result;
        }
        catch (Exception error) when (Explain(error) is { } message)
        {
            throw new StorageException(message, error);
        }
    }

    public abstract IBulkLoader NewLoader(CancellationToken cancellation);

    public abstract IBulkReader NewReader(CancellationToken cancellation);

    /// <summary>Writes a <see cref="BackupFile"/>, while others go on working.</summary>
    public abstract BackupSummary BackUp(string path, CancellationToken cancellation);

    /// <summary>The caller holds the run lock.</summary>
    /// <exception cref="StorageException">It was refused, and the database is as it was.</exception>
    public abstract RestoreSummary Restore(RestoreRequest request, CancellationToken cancellation);

    /// <summary>Tells a scheduler where to keep its jobs.</summary>
    /// <param name="nodeTimeout">How long a node may be silent before its jobs go to the others.</param>
    public abstract void KeepJobs(IQuartzBuilder scheduler, TimeSpan nodeTimeout);

    /// <summary>The migrations that a database with <paramref name="applied"/> lacks.</summary>
    /// <exception cref="StorageException">It has one that this version does not know.</exception>
    protected static List<string> Pending(
        IReadOnlyList<string> known,
        IReadOnlyList<string> applied,
        string place,
        string advice = ""
    )
    {
        if (applied.Except(known).FirstOrDefault() is { } unknown)
        {
            throw new StorageException(
                $"The study in {place} was written by a newer version of Mortality (schema {unknown}). "
                    + $"Upgrade Mortality to open it.{advice}"
            );
        }

        return [.. known.Except(applied)];
    }

    /// <summary>Empty where no study was started. It creates nothing.</summary>
    protected abstract List<string> AppliedMigrations(CancellationToken cancellation);

    protected abstract StudyContext NewContext();

    protected abstract PlainQuery NewQuery();

    protected abstract bool MayPass(Exception error, int attempt);

    /// <summary>Null if the fault is not this database's.</summary>
    protected abstract string? Explain(Exception error);

    private static Func<StudyContext, bool> Returning(Action<StudyContext> work) =>
        db =>
        {
            work(db);
            return true;
        };
}
