using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using Mortality.Pipeline;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Settings;
using Mortality.Review;
using Mortality.Service.Scheduling;
using Mortality.Storage;

namespace Mortality.Service.Monitoring;

/// <param name="Outcome">
/// <c>published</c>, <c>unchanged</c>, <c>failed</c>, <c>stopped</c>, <c>killed</c> or <c>running</c>.
/// </param>
internal sealed record RunStatus(
    DateTime StartedAt,
    DateTime? EndedAt,
    string Outcome,
    string? Release,
    string? Message
);

internal sealed record ReleaseStatus(
    string Name,
    DateTimeOffset PublishedAt,
    string Folder,
    int RefusedFiles,
    IReadOnlyList<string> FailedPopulations
);

/// <summary>A decision, and whom it was about.</summary>
internal sealed record DecisionStatus(
    int Id,
    string Population,
    string CaseId,
    string Kind,
    string By,
    string? DeathId,
    string? Name,
    string? BirthDate,
    string? DeathDate
)
{
    public static DecisionStatus Of(Decision decision)
    {
        DeathRecord? death = decision.Subject?.Records.FirstOrDefault();
        string? name = death is { HasName: true } ? $"{death.GivenNames} {death.Surname}".Trim() : null;
        return new DecisionStatus(
            decision.Id,
            decision.Population,
            decision.CaseId,
            Wording.Of(decision.Kind),
            decision.By,
            death?.SourceId,
            name,
            death?.ClaimedBirthDate.ToString(),
            death?.DeathDate.ToString()
        );
    }
}

/// <summary>How a study stands. Reading it changes nothing, and needs no turn at the run lock.</summary>
internal sealed record StudyStatus
{
    private const int RunsShown = 10;

    public required string Data { get; init; }

    public required bool Running { get; init; }

    public bool ServiceRunning => Services > 0;

    /// <summary>How many are running on the data folder, on any machine.</summary>
    public required int Services { get; init; }

    /// <summary>That of the running service, and null without one.</summary>
    public required string? Schedule { get; init; }

    public required DateTimeOffset? NextRun { get; init; }

    /// <summary>Newest first.</summary>
    public required IReadOnlyList<RunStatus> Runs { get; init; }

    public required ReleaseStatus? LatestRelease { get; init; }

    /// <summary>The review queue by population, less what was decided since the last run.</summary>
    public required IReadOnlyDictionary<string, int> OpenCases { get; init; }

    /// <summary>Decisions whose person is no longer among the cases.</summary>
    public required IReadOnlyList<DecisionStatus> DecisionsWithoutCase { get; init; }

    /// <summary>That others can read the database; null if they cannot.</summary>
    public required string? Warning { get; init; }

    /// <summary>Why the database could not be read. The runs and the open cases are then incomplete.</summary>
    public required string? Problem { get; init; }

    public static StudyStatus Of(StudySettings settings, TimeProvider clock)
    {
        RunHistory history = new(settings);
        Dictionary<string, int> open = [];
        string? problem = null;
        int services = 0;
        IReadOnlyList<Decision> withoutCase = [];
        StudyDatabase database = settings.OpenDatabase(DatabaseOptions.OneRetry);
        try
        {
            services = ServiceMarker.CountOn(database);
            StudySetup.RefuseLostDatabase(settings.Folders.Data, database, CancellationToken.None);
            if (database.IsShared)
            {
                // A mistyped name must not look like a study that has not run yet.
                StudySetup.Require(database);
            }

            bool isUpToDate = database.Exists() && database.IsUpToDate(CancellationToken.None);
            open = history.Read().Runs.Count > 0 ? CountOpenCases(database, clock) : [];
            withoutCase = isUpToDate ? new ReviewDesk(database, clock).DecisionsWithoutCase() : [];
        }
        catch (StorageException error)
        {
            problem = error.Message;
        }

        using ServiceMarker marker = new(settings, database);
        ServedSchedule? served = services > 0 ? marker.Read() : null;
        RecentRuns recent = history.LastKnown;
        return new StudyStatus
        {
            Data = Path.GetFullPath(settings.Folders.Data),
            Running = problem is null ? recent.IsRunning : history.IsRunning,
            Services = services,
            Schedule = served?.Cron,
            NextRun = served is null
                ? null
                : RunSchedule.NextAfter(served.ToSettings().ToExpression(), clock.GetUtcNow()),
            Runs =
            [
                .. recent
                    .Runs.Take(RunsShown)
                    .Select(run => new RunStatus(
                        run.StartedAt,
                        run.EndedAt,
                        OutcomeOf(run, recent),
                        run.Release,
                        run.Message
                    )),
            ],
            LatestRelease = Latest(new ReleaseStore(settings.Folders.Data)),
            OpenCases = open,
            DecisionsWithoutCase = [.. withoutCase.Select(DecisionStatus.Of)],
            Warning = database.PrivacyWarning(),
            Problem = problem,
        };
    }

    public static string OutcomeOf(RunRecord run, RecentRuns recent) =>
        run.Outcome switch
        {
            RunOutcome.Started => recent.WasKilled(run) ? "killed" : "running",
            _ => run.Outcome.ToString().ToLowerInvariant(),
        };

    private static ReleaseStatus? Latest(ReleaseStore releases) =>
        releases.LatestManifest() is { } release
            ? new ReleaseStatus(
                release.Release,
                release.PublishedAt,
                releases.Latest,
                release.Refused.Count,
                [.. release.Failures.Select(failure => failure.Population)]
            )
            : null;

    /// <exception cref="StorageException">The database is locked or damaged.</exception>
    public static Dictionary<string, int> CountOpenCases(StudyDatabase database, TimeProvider clock)
    {
        ReviewDesk desk = new(database, clock);
        return desk.Populations()
            .ToDictionary(
                name => name,
                name =>
                    desk.Queue(
                        new QueueQuery
                        {
                            Population = name,
                            State = QueueState.Open,
                            PageSize = 1,
                        }
                    ).Total
            );
    }
}
