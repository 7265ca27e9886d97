using Microsoft.Data.Sqlite;
using Mortality.Pipeline.Tests;
using Mortality.Storage;

namespace Mortality.Cli.Tests;

/// <summary>The nights when things go wrong, met by the real process.</summary>
public sealed class FaultTests : IAsyncLifetime
{
    private static readonly string[] Run = ["run", "--Estimation:Simulations=0", "--Ingest:Retries=12"];

    private readonly Desk _desk = new() { Settings = { ["Estimation:Simulations"] = "0" } };

    public async ValueTask InitializeAsync()
    {
        _desk.Put("isle/deaths/a.csv", Village.Deaths(1, 2, 3));
        await _desk.RunAsync();
    }

    public ValueTask DisposeAsync()
    {
        _desk.Dispose();
        return default;
    }

    [Fact]
    public async Task A_disk_that_takes_no_more_fails_the_run_with_advice_and_the_next_loses_nothing()
    {
        Assert.SkipUnless(
            OperatingSystem.IsLinux(),
            "The disk is stood in for by Linux's limit on the size of a file."
        );
        _desk.Put("isle/births/a.csv", Village.Births(Enumerable.Range(1, 12_000)));

        // The runtime maps its own code through a large file, unless told not to.
        using Launch cramped = new(
            _desk.Folder,
            ["sh", "-c", "trap '' XFSZ; ulimit -f 1000; exec \"$@\"", "sh"],
            Run,
            ("DOTNET_EnableWriteXorExecute", "0")
        );
        Outcome failed = await cramped.EndAsync();

        Assert.Equal(1, failed.ExitCode);
        Assert.Contains("disk is full", failed.Errors);
        Assert.Equal(["d1", "d2", "d3"], _desk.DeathIds());
        await _desk.RunAsync();
        Assert.Equal(
            12_000,
            _desk.Database.Use(
                db => db.Set<Domain.Documents.BirthRecord>().Count(),
                TestContext.Current.CancellationToken
            )
        );
    }

    [Fact]
    public async Task A_locked_database_is_waited_for_a_cut_copy_replaces_nothing_and_a_file_that_vanishes_stops_no_other()
    {
        _desk.Put("isle/deaths/a.csv", Village.Deaths(1, 2)[..^9]);
        string vanishing = _desk.Put("isle/deaths/b.csv", Village.Deaths(4));
        _desk.Put("isle/deaths/c.csv", Village.Deaths(5));
        using SqliteConnection other = new($"Data Source={_desk.Folder.PathOf("data/mortality.db")};Pooling=false");
        other.Open();
        other.BeginTransaction();

        // The inbox is scanned before the database is written to.
        using Launch run = new(_desk.Folder, Run);
        await run.WaitForAsync("Waiting for the database: another program has locked it");
        File.Delete(vanishing);
        other.Close();
        Outcome outcome = await run.EndAsync();

        Assert.Equal(3, outcome.ExitCode);
        Assert.Matches("a.csv: it ends in the middle of line 3.*the version read earlier stays", outcome.Errors);
        Assert.Contains("b.csv: it vanished", outcome.Errors);
        Assert.Equal(["d1", "d2", "d3", "d5"], _desk.DeathIds());
    }

    [Fact]
    public async Task A_night_missed_while_the_machine_was_off_is_made_up_at_start()
    {
        RunLog log = new(_desk.Database);
        log.End(log.Start(DateTime.UtcNow.AddYears(-2)), DateTime.UtcNow.AddYears(-2), RunOutcome.Unchanged);
        _desk.Put("isle/deaths/b.csv", Village.Deaths(4));

        using Launch service = new(
            _desk.Folder,
            ["serve", "--urls", "http://127.0.0.1:0", "--cron", "0 0 1 1 *", "--Estimation:Simulations=0"]
        );
        await service.WaitForAsync("Making up the run that was due");
        await service.WaitForAsync("Run ended: 1 files read");

        Assert.Equal(["d1", "d2", "d3", "d4"], _desk.DeathIds());
    }
}
