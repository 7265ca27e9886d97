using Mortality.Pipeline;
using Mortality.Pipeline.Settings;
using Mortality.Storage;

namespace Mortality.Service.Monitoring;

/// <summary>
/// The runs of a study, whichever process made them. The database cannot record a run that fails before opening it, or
/// because of it, so the last failure is also kept beside it, and in memory for when the disk is full.
/// </summary>
internal sealed class RunHistory(StudySettings settings)
{
    private const int Kept = 60;

    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(1);

    private readonly StudyDatabase _database = settings.OpenDatabase(DatabaseOptions.OneRetry);
    private readonly StateFile<Failure> _file = new(Path.Combine(settings.Folders.Data, "last-failure.json"));
    private readonly Lock _gate = new();
    private Task _reading = Task.CompletedTask;
    private volatile RecentRuns _lastRead = new([], IsRunning: false);
    private volatile Failure? _unwritten;

    /// <summary>As last known, if the server does not answer.</summary>
    public bool IsRunning
    {
        get
        {
            try
            {
                return RunLock.IsHeld(_database);
            }
            catch (StorageException)
            {
                return _lastRead.IsRunning;
            }
        }
    }

    /// <summary>As of the last reading of the database that succeeded.</summary>
    public RecentRuns LastKnown => WithLastFailure(_lastRead);

    /// <exception cref="StorageException">The database is locked or damaged.</exception>
    public RecentRuns Read()
    {
        // Asked before and after, so that a run that starts or ends meanwhile does not look killed.
        bool wasRunning = RunLock.IsHeld(_database);
        List<RunRecord> runs = _database.Exists() ? new RunLog(_database).Latest(Kept) : [];
        _lastRead = new RecentRuns(runs, wasRunning || IsRunning);
        return LastKnown;
    }

    public RecentRuns ReadOrLastKnown()
    {
        try
        {
            return Read();
        }
        catch (StorageException)
        {
            return LastKnown;
        }
    }

    /// <summary>Waits a second at most. Callers that come together share one reading.</summary>
    public async Task<RecentRuns> ReadPromptlyAsync()
    {
        Task reading;
        lock (_gate)
        {
            if (_reading.IsCompleted)
            {
                _reading = Task.Run(ReadOrLastKnown);
            }

            reading = _reading;
        }

        await reading.WaitAsync(LongestWait).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return LastKnown;
    }

    public void RecordFailure(DateTimeOffset startedAt, DateTimeOffset endedAt, string? release, string message)
    {
        Failure failure = new(startedAt.UtcDateTime, endedAt.UtcDateTime, release, message);

        // A mistyped folder is no study, and is left as it was. A server may be the very thing that failed, so it is
        // not asked.
        _unwritten = (_database.IsShared || _database.Exists()) && _file.TryWrite(failure) ? null : failure;
    }

    private RecentRuns WithLastFailure(RecentRuns recent)
    {
        if ((_unwritten ?? _file.Read()) is not { } failure)
        {
            return recent;
        }

        RunRecord? logged = recent.Runs.FirstOrDefault(run =>
            run.StartedAt >= failure.StartedAt && run.StartedAt <= failure.EndedAt
        );
        if (logged is { Outcome: RunOutcome.Failed })
        {
            return recent;
        }

        RunRecord failed = new()
        {
            Id = logged?.Id ?? 0,
            StartedAt = failure.StartedAt,
            EndedAt = failure.EndedAt,
            Outcome = RunOutcome.Failed,
            Release = failure.Release,
            Message = failure.Message,
        };
        return recent with
        {
            Runs = [.. recent.Runs.Where(run => run != logged).Append(failed).OrderByDescending(run => run.StartedAt)],
        };
    }

    private sealed record Failure(DateTime StartedAt, DateTime EndedAt, string? Release, string Message);
}
