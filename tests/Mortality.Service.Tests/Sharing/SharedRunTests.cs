using Microsoft.Extensions.Logging;
using Mortality.Domain.Documents;
using Mortality.Pipeline;
using Mortality.Pipeline.Settings;
using Mortality.Pipeline.Tests;
using Mortality.Service.Sharing;
using Mortality.Simulation;
using Mortality.Storage.Tests;
using Mortality.Validation.Review;

namespace Mortality.Service.Tests.Sharing;

/// <summary>
/// What a run must survive from whoever does its work items. The real scheduler is tested with the real processes.
/// </summary>
public sealed class SharedRunTests : IAsyncLifetime
{
    private readonly Desk _alone = new();
    private Desk _desk;

    public async ValueTask InitializeAsync()
    {
        foreach (Country country in (Country[])[Country.Belgium, Country.Quebec])
        {
            SimulatedInbox.Write(
                _alone.Folder.Root,
                country,
                new SimulationOptions { Deaths = 120 },
                TestContext.Current.CancellationToken
            );
        }

        File.Copy(
            _alone.Folder.PathOf("inbox/belgium/births/births.csv"),
            _alone.Folder.PathOf("inbox/belgium/births/same-again.csv")
        );
        _alone.Put("belgium/deaths/broken.csv", "no,known,columns\n1,2,3\n");
        _alone.Settings["Estimation:Simulations"] = "0";
        await _alone.RunAsync();
    }

    public ValueTask DisposeAsync()
    {
        _desk?.Dispose();
        _alone.Dispose();
        return default;
    }

    [Fact]
    public async Task Items_that_are_each_started_twice_at_once_are_done_once_and_give_the_release_of_a_run_alone()
    {
        using EagerQueue queue = Join(new ServerDatabase(), times: 2);

        RunResult result = await _desk.RunAsync();

        Assert.Equal(_alone.Contents(), _desk.Contents());
        Assert.Equal(Rows(_alone), Rows(_desk));
        Assert.Equal(
            _alone.Database.Use(db => db.Set<Storage.Extract>().Count(), TestContext.Current.CancellationToken),
            result.FilesRead
        );
        string[] taken =
        [
            .. _desk.Messages.Where(message => message.StartsWith("Taking on", StringComparison.Ordinal)),
        ];
        string[] notFiles = Array.FindAll(taken, message => !message.Contains("the file", StringComparison.Ordinal));
        Assert.Equal(notFiles.Distinct(), notFiles);
        Assert.All(
            ["the file belgium/births/same-again.csv", "slice 2 of", "the population belgium", "the population quebec"],
            subject => Assert.True(_desk.Said($"Taking on {subject}"), subject)
        );
        Assert.Equal(
            2,
            _desk.Messages.Count(message => message.Contains("selecting cohorts", StringComparison.Ordinal))
        );
        Assert.False(_desk.Said("undone"));

        Assert.False((await _desk.RunAsync()).IsNew);
        Assert.False(_desk.Said("Taking on"));
    }

    [Theory]
    [InlineData(0, "undone")]
    [InlineData(1, "Declined")]
    public async Task Items_that_are_lost_or_meet_other_settings_are_done_by_the_run_itself(int times, string warning)
    {
        using EagerQueue queue = Join(server: null, times, settings =>
            settings with
            {
                Linkage = new LinkageSettings { LinkThreshold = 0.99 },
            }
        );

        await _desk.RunAsync();

        Assert.Equal(_alone.Contents(), _desk.Contents());
        Assert.True(_desk.Said(warning));
        Assert.False(_desk.Said("Taking on"));
    }

    private static (int, int) Rows(Desk desk) =>
        desk.Database.Use(
            db => (db.Set<DeathRecord>().Count(), db.Set<BirthRecord>().Count()),
            TestContext.Current.CancellationToken
        );

    private EagerQueue Join(ServerDatabase server, int times, Func<StudySettings, StudySettings> ofWorkers = null)
    {
        _desk = new Desk(server)
        {
            Settings =
            {
                ["Study:Inbox"] = _alone.Settings["Study:Inbox"],
                ["Estimation:Simulations"] = "0",
                ["Cluster:SliceDeaths"] = "40",
            },
        };
        EagerQueue queue = new(_desk, ofWorkers?.Invoke(_desk.StudySettings) ?? _desk.StudySettings, times);
        _desk.Stages = run => new SharedStages(run, queue);
        return queue;
    }

    /// <summary>Starts every work item at once, so many times.</summary>
    private sealed class EagerQueue : IJobQueue, ILogger<Worker>, IDisposable
    {
        private readonly System.Collections.Concurrent.ConcurrentBag<(string Batch, Task Job)> _jobs = [];
        private readonly ILogger _log;
        private readonly Worker _worker;
        private readonly int _times;

        public EagerQueue(Desk desk, StudySettings settings, int times) =>
            (_log, _worker, _times) = (
                desk,
                new Worker(settings, desk.Database, this, TimeProvider.System, this),
                times
            );

        public void Start(string batch, WorkItem item, CancellationToken cancellation)
        {
            for (int time = 0; time < _times; time++)
            {
                _jobs.Add(
                    (
                        batch,
                        Task.Factory.StartNew(
                            () => _worker.Do(item, cancellation),
                            cancellation,
                            TaskCreationOptions.LongRunning,
                            TaskScheduler.Default
                        )
                    )
                );
            }
        }

        public void WaitFor(string batch, CancellationToken cancellation) =>
            Task.WaitAll(_jobs.Where(job => job.Batch == batch).Select(job => job.Job), cancellation);

        public void Dispose() => _worker.Dispose();

        IDisposable ILogger.BeginScope<TState>(TState state) => null;

        bool ILogger.IsEnabled(LogLevel logLevel) => true;

        void ILogger.Log<TState>(
            LogLevel logLevel,
            EventId eventId,
            TState state,
            Exception exception,
            Func<TState, Exception, string> formatter
        ) => _log.Log(logLevel, eventId, state, exception, formatter);
    }
}
