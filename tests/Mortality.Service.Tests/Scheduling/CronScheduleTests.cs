using System.Globalization;
using Mortality.Pipeline;
using Mortality.Pipeline.Settings;
using Mortality.Service.Scheduling;

namespace Mortality.Service.Tests.Scheduling;

public sealed class CronScheduleTests
{
    // From noon UTC on Saturday 30 March 2024. Paris moved its clocks forward that night.
    [Theory]
    [InlineData("30 3 * * *", "Europe/Paris", "2024-03-31T01:30Z")]
    [InlineData("30 3 * * *", "America/Toronto", "2024-03-31T07:30Z")]
    [InlineData("0 4 * * 1", "UTC", "2024-04-01T04:00Z")]
    [InlineData("0 4 * * 0", "UTC", "2024-03-31T04:00Z")]
    [InlineData("0 15 2 ? * TUE", "UTC", "2024-04-02T02:15Z")]
    public void The_schedule_is_read_as_in_crontab_and_in_its_time_zone(string cron, string zone, string next) =>
        Assert.Equal(
            DateTimeOffset.Parse(next, CultureInfo.InvariantCulture),
            new ScheduleSettings { Cron = cron, TimeZone = zone }
                .ToExpression()
                .GetNextValidTimeAfter(new DateTimeOffset(2024, 3, 30, 12, 0, 0, TimeSpan.Zero))
        );

    [Theory]
    [InlineData("03:30", "UTC", "Schedule:Cron")]
    [InlineData("", "UTC", "Schedule:Cron")]
    [InlineData("3 30 * * *", "UTC", "Schedule:Cron")]
    [InlineData("0 0 30 2 *", "UTC", "Schedule:Cron")]
    [InlineData("30 3 * * *", "Paris", "Schedule:TimeZone")]
    public void A_wrong_schedule_is_named(string cron, string zone, string key) =>
        Assert.StartsWith(
            key,
            Assert.Throws<SettingsException>(new ScheduleSettings { Cron = cron, TimeZone = zone }.ToExpression).Message
        );
}
