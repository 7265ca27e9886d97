namespace Mortality.Pipeline.Settings;

internal sealed record ScheduleSettings
{
    /// <summary>
    /// Five fields as in crontab, or Quartz's six with seconds first. The default avoids the hour in which clocks
    /// change.
    /// </summary>
    public string Cron { get; init; } = "30 3 * * *";

    /// <summary>Such as <c>Europe/Paris</c>; empty for the machine's own.</summary>
    public string? TimeZone { get; init; }

    public bool RunAtStart { get; init; }
}
