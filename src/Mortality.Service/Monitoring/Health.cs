using Mortality.Storage;
using Quartz;

namespace Mortality.Service.Monitoring;

/// <param name="Reason">
/// Anyone may read it, so it is one of a few fixed sentences, and never a run's own message.
/// </param>
internal sealed record Health(string Status, string? Reason)
{
    public const string Overdue = "overdue";

    private const string Failed = "last run failed";

    public bool IsOk => Reason is null;

    /// <param name="servedSince">
    /// When the study was first served. Before any run, the schedule counts from then.
    /// </param>
    public static Health Of(
        RecentRuns recent,
        CronExpression schedule,
        DateTimeOffset servedSince,
        TimeSpan grace,
        DateTimeOffset now
    ) =>
        recent.LastFinished switch
        {
            { Outcome: RunOutcome.Started } => new(Failed, "The last run was killed before its end."),
            { Outcome: RunOutcome.Failed, Release: not null } => new(
                Failed,
                "A population failed in the last run. The command mortality status gives the cause."
            ),
            { Outcome: RunOutcome.Failed } => new(
                Failed,
                "The last run failed. The command mortality status gives the cause."
            ),
            _ when Due(recent, schedule, servedSince) + grace < now => new(
                Overdue,
                recent.IsRunning
                    ? "A run is under way, but should have ended by now."
                    : "A scheduled run has not taken place."
            ),
            _ => new("ok", null),
        };

    /// <summary>The first scheduled time that no run has answered.</summary>
    public static DateTimeOffset? Due(RecentRuns recent, CronExpression schedule, DateTimeOffset servedSince) =>
        schedule.GetNextValidTimeAfter(
            recent.LastFinished is { } last ? new DateTimeOffset(last.StartedAt, TimeSpan.Zero) : servedSince
        );
}
