using Microsoft.Data.Sqlite;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Logging.Abstractions;
using Mortality.Pipeline;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Settings;
using Mortality.Reports;
using Mortality.Service.Monitoring;
using Mortality.Service.Scheduling;
using Mortality.Storage;
using Mortality.Storage.Sqlite;
using Quartz;

namespace Mortality.Cli.Tests;

public sealed class HealthTests : IDisposable
{
    private static readonly DateTime Monday = new(2024, 1, 1, 3, 30, 1, DateTimeKind.Utc);
    private static readonly CronExpression Nightly = new ScheduleSettings { TimeZone = "UTC" }.ToExpression();

    private readonly TempFolder _folder = new();

    private StudySettings Settings =>
        StudySettings.From(new ConfigurationBuilder().AddInMemoryCollection([new("Study:Data", _folder.Root)]).Build());

    public void Dispose() => _folder.Dispose();

    // Tuesday's run is due 24 hours after Monday's, and overdue 6 hours later.
    [Theory]
    [InlineData("", false, 29.9, "ok")]
    [InlineData("", false, 30.1, "overdue")]
    [InlineData("Unchanged", false, 29.9, "ok")]
    [InlineData("Published", false, 30.1, "overdue")]
    [InlineData("Published Failed", false, 1, "ok")]
    [InlineData("Failed Published", false, 1, "last run failed")]
    [InlineData("Stopped Failed", false, 1, "last run failed")]
    [InlineData("Stopped Published", false, 1, "ok")]
    [InlineData("Started Published", false, 1, "last run failed")]
    [InlineData("Started Published", true, 1, "ok")]
    [InlineData("Started Published", true, 30.1, "overdue")]
    [InlineData("Started Started", true, 1, "last run failed")]
    public void Health_follows_the_last_run_that_settled_and_the_schedule(
        string newestFirst,
        bool running,
        double hoursLater,
        string status
    )
    {
        RunRecord[] runs =
        [
            .. newestFirst
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(outcome => new RunRecord
                {
                    Id = 1,
                    StartedAt = Monday,
                    Outcome = Enum.Parse<RunOutcome>(outcome),
                }),
        ];

        Health health = Health.Of(
            new RecentRuns(runs, running),
            Nightly,
            Monday,
            TimeSpan.FromHours(6),
            Monday.AddHours(hoursLater)
        );

        Assert.Equal((status, status == "ok"), (health.Status, health.IsOk));
    }

    [Fact]
    public void A_run_is_owed_after_a_missed_night_and_not_once_it_is_made_up()
    {
        RunLog log = NewLog();
        using ServiceMarker marker = new(Settings, Settings.OpenDatabase());
        CronExpression yearly = new ScheduleSettings { Cron = "0 0 1 1 *" }.ToExpression();
        RunSchedule runSchedule = new(
            yearly,
            Settings,
            Settings.OpenDatabase(),
            new RunHistory(Settings),
            marker,
            TimeProvider.System,
            NullLogger<RunSchedule>.Instance
        );
        Assert.False(runSchedule.HasMissedRun());

        log.End(log.Start(Monday), Monday, RunOutcome.Published);
        Assert.True(runSchedule.HasMissedRun());

        log.End(log.Start(DateTime.UtcNow), DateTime.UtcNow, RunOutcome.Unchanged);
        Assert.False(runSchedule.HasMissedRun());
    }

    [Fact]
    public async Task A_failure_that_the_locked_database_could_not_record_is_seen_during_the_lock_and_after_it()
    {
        RunLog log = NewLog();
        log.End(log.Start(Monday), Monday, RunOutcome.Published);
        RunHistory service = new(Settings);
        service.Read();
        using (SqliteConnection other = new($"Data Source={_folder.PathOf(SqliteDatabase.FileName)};Pooling=false"))
        {
            other.Open();
            using SqliteCommand hold = new("PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE", other);
            hold.ExecuteNonQuery();
            new RunHistory(Settings).RecordFailure(Monday.AddDays(1), Monday.AddDays(1), release: null, "locked");

            Assert.Equal(
                [RunOutcome.Failed, RunOutcome.Published],
                (await service.ReadPromptlyAsync()).Runs.Select(run => run.Outcome)
            );
        }

        Assert.Equal("locked", new RunHistory(Settings).Read().LastFinished.Message);
        await service.ReadPromptlyAsync();
    }

    [Fact]
    public void A_release_with_a_failed_population_is_reported_as_a_failed_run()
    {
        Manifest release = System.Text.Json.JsonSerializer.Deserialize<Manifest>(
            """{"Release":"r","PublishedAt":"2024-01-01","Version":"","Fingerprint":"","Settings":null,"Populations":[],"Refused":[],"Notices":[],"Outputs":{}}"""
        );
        release = release with { Failures = [new PopulationFailure("isle", "a cause", null)] };

        RunReport report = MonitoredRun.Report(new RunResult(release, IsNew: true, 0, "", []), null, Monday, Monday);

        Assert.Equal(("failed", 1), (report.OutcomeName, report.FailedPopulations));
    }

    private RunLog NewLog()
    {
        StudyDatabase database = new SqliteDatabase(_folder.Root);
        database.Migrate(TestContext.Current.CancellationToken);
        return new RunLog(database);
    }
}
