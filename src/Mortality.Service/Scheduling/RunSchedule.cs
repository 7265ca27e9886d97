using Microsoft.Extensions.Logging;
using Mortality.Pipeline;
using Mortality.Pipeline.Settings;
using Mortality.Service.Monitoring;
using Mortality.Storage;
using Quartz;

namespace Mortality.Service.Scheduling;

/// <summary>When the service runs next, and whether it has kept to its schedule.</summary>
internal sealed class RunSchedule(
    CronExpression schedule,
    StudySettings settings,
    StudyDatabase database,
    RunHistory history,
    ServiceMarker marker,
    TimeProvider clock,
    ILogger<RunSchedule> logger
)
{
    private readonly DateTimeOffset _since = marker.Read()?.Since ?? clock.GetUtcNow();

    public DateTimeOffset? NextRun => NextAfter(schedule, clock.GetUtcNow());

    /// <summary>In the schedule's time zone.</summary>
    public static DateTimeOffset? NextAfter(CronExpression schedule, DateTimeOffset time) =>
        schedule.GetNextValidTimeAfter(time) is { } next ? TimeZoneInfo.ConvertTime(next, schedule.TimeZone) : null;

    public Health HealthOf(RecentRuns recent) =>
        Health.Of(recent, schedule, _since, settings.Monitoring.Grace, clock.GetUtcNow());

    /// <summary>Called once the service listens.</summary>
    public void Open()
    {
        if (database.PrivacyWarning() is { } warning)
        {
            logger.Warn(warning);
        }

        // Nodes share one schedule, which is that of the last to start.
        if (marker.Register() || database.IsShared)
        {
            marker.Write(_since);
        }
        else
        {
            logger.SecondService();
        }
    }

    /// <summary>
    /// Whether a run was cut short, or a scheduled time passed, while no service was there. The log is told which.
    /// </summary>
    public bool HasMissedRun()
    {
        RecentRuns recent = history.ReadOrLastKnown();
        if (recent.Runs is [var last, ..] && (recent.WasKilled(last) || last.Outcome == RunOutcome.Stopped))
        {
            logger.TakingUp();
            return true;
        }

        if (
            Health.Due(recent, schedule, _since) is { } due
            && due <= clock.GetUtcNow()
            && !recent.Runs.Any(run => recent.IsUnderWay(run) && run.StartedAt >= due)
        )
        {
            DateTimeOffset local = TimeZoneInfo.ConvertTime(due, schedule.TimeZone);
            logger.MakingUp(local);
            return true;
        }

        return false;
    }

    public void Announce()
    {
        if (NextRun is { } next)
        {
            logger.NextRun(next);
        }
    }
}
