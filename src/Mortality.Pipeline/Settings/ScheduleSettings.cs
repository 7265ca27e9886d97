using Quartz;

namespace Mortality.Pipeline.Settings;

internal sealed record ScheduleSettings
{
    /// <summary>Five fields as in crontab, or Quartz's six with seconds first. The default avoids the hour in which clocks change.</summary>
    public string Cron { get; init; } = "30 3 * * *";

    /// <summary>Such as <c>Europe/Paris</c>; empty for the machine's own.</summary>
    public string? TimeZone { get; init; }

    public bool RunAtStart { get; init; }

    /// <exception cref="SettingsException">The expression or the time zone is wrong.</exception>
    public CronExpression ToExpression()
    {
        TimeZoneInfo? zone = TimeZoneInfo.Local;
        if (!string.IsNullOrWhiteSpace(TimeZone) && !TimeZoneInfo.TryFindSystemTimeZoneById(TimeZone, out zone))
        {
            throw new SettingsException(
                $"Schedule:TimeZone is '{TimeZone}', which this machine does not know. Give a name such as Europe/Paris."
            );
        }

        try
        {
            CronFormat format =
                Cron.Split(' ', StringSplitOptions.RemoveEmptyEntries).Length == 5
                    ? CronFormat.Unix
                    : CronFormat.Quartz;
            CronExpression expression = CronExpression.Parse(Cron, format).WithTimeZone(zone);
            return expression.GetNextValidTimeAfter(DateTimeOffset.UtcNow) is null
                ? throw new FormatException("It never comes round.")
                : expression;
        }
        catch (Exception error) when (error is FormatException or ArgumentException)
        {
            throw new SettingsException(
                $"Schedule:Cron is '{Cron}', which is not a schedule. Give minute, hour, day, month and weekday, as in '30 3 * * *'. {error.Message}"
            );
        }
    }
}
