using Mortality.Pipeline;
using Mortality.Pipeline.Settings;
using Quartz;

namespace Mortality.Service.Scheduling;

internal static class CronSchedule
{
    /// <exception cref="SettingsException">The expression or the time zone is wrong.</exception>
    public static CronExpression ToExpression(this ScheduleSettings schedule)
    {
        TimeZoneInfo? zone = TimeZoneInfo.Local;
        if (
            !string.IsNullOrWhiteSpace(schedule.TimeZone)
            && !TimeZoneInfo.TryFindSystemTimeZoneById(schedule.TimeZone, out zone)
        )
        {
            throw new SettingsException(
                $"Schedule:TimeZone is '{schedule.TimeZone}', which this machine does not know. "
                    + "Give a name such as Europe/Paris."
            );
        }

        try
        {
            CronFormat format =
                schedule.Cron.Split(' ', StringSplitOptions.RemoveEmptyEntries).Length == 5
                    ? CronFormat.Unix
                    : CronFormat.Quartz;
            CronExpression expression = CronExpression.Parse(schedule.Cron, format).WithTimeZone(zone);
            if (expression.GetNextValidTimeAfter(DateTimeOffset.UtcNow) is null)
            {
                throw new FormatException("It never comes round.");
            }

            return expression;
        }
        catch (Exception error) when (error is FormatException or ArgumentException)
        {
            throw new SettingsException(
                $"Schedule:Cron is '{schedule.Cron}', which is not a schedule. "
                    + $"Give minute, hour, day, month and weekday, as in '30 3 * * *'. {error.Message}"
            );
        }
    }
}
