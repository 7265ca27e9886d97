using Microsoft.Extensions.Logging;
using Quartz;

namespace Mortality.Pipeline.Scheduling;

/// <summary>When the service runs next, and how its last run went.</summary>
internal sealed class Timetable(CronExpression schedule, TimeProvider clock, ILogger<Timetable> logger)
{
    /// <summary>In the schedule's time zone.</summary>
    public DateTimeOffset? NextRun => schedule.GetNextValidTimeAfter(clock.GetUtcNow()) is { } next ? TimeZoneInfo.ConvertTime(next, schedule.TimeZone) : null;

    /// <summary>Why the last run failed; null if it did not.</summary>
    public string? LastFailure { get; private set; }

    public void Announce()
    {
        if (NextRun is { } next)
        {
            logger.NextRun(next);
        }
    }

    public void RunEnded(string? failure)
    {
        LastFailure = failure;
        Announce();
    }
}
