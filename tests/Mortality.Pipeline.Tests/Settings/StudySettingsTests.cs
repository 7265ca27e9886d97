using System.Globalization;
using Microsoft.Extensions.Configuration;
using Mortality.Pipeline.Settings;

namespace Mortality.Pipeline.Tests.Settings;

public sealed class StudySettingsTests
{
    [Fact]
    public void The_shipped_file_says_what_the_code_assumes() =>
        Assert.Equal(
            StudySettings.From(
                new ConfigurationBuilder().AddInMemoryCollection([new("Schedule:TimeZone", "")]).Build()
            ),
            StudySettings.From(new ConfigurationBuilder().AddJsonFile(Repository.PathOf("appsettings.json")).Build())
        );

    [Theory]
    [InlineData("Ingest:Retrys", "3")]
    [InlineData("Ingest:Retries", "many")]
    [InlineData("Ingest:Retries", "0")]
    [InlineData("Ingest:SettleTime", "2")]
    [InlineData("Linkage:LinkThreshold", "90")]
    [InlineData("Linkage:LinkThreshold", "0,9")]
    [InlineData("Linkage:ReviewThreshold", "0.95")]
    [InlineData("Storage:Provider", "Oracle")]
    [InlineData("Storage:Provider", null)]
    [InlineData("Validation:RecordYears", null)]
    public void A_wrong_setting_is_named(string key, string? value)
    {
        IConfiguration configuration = new ConfigurationBuilder().AddInMemoryCollection([new(key, value)]).Build();

        Assert.Contains(key, Assert.Throws<SettingsException>(() => StudySettings.From(configuration)).Message);
    }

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
