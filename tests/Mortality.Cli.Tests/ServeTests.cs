using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.Data.Sqlite;
using Mortality.Pipeline.Tests;

namespace Mortality.Cli.Tests;

public sealed class ServeTests : IDisposable
{
    private const string EverySecond = "* * * * * ?";

    private readonly TempFolder _folder = new();
    private readonly string _file;

    public ServeTests() => _file = _folder.Write("inbox/isle/deaths/a.csv", Village.Deaths(1, 2));

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task An_idle_service_says_when_it_runs_next_keeps_its_port_and_stops_on_SIGTERM()
    {
        using Launch service = Serve("--cron", "0 30 3 1 7 ? 2099", "--time-zone", "Asia/Tokyo");
        string url = await service.UrlAsync();

        (HttpStatusCode status, JsonNode health) = await HealthAsync(url);
        Outcome rival = await Launch.RunAsync(_folder, "serve", "--urls", url);

        Assert.Equal(
            (HttpStatusCode.OK, "ok", "2099-07-01T03:30:00+09:00"),
            (status, (string)health["status"], (string)health["nextRun"])
        );
        Assert.Equal(1, rival.ExitCode);
        Assert.Contains("already in use", rival.Errors);
        Assert.Equal(0, (await service.TerminateAsync()).ExitCode);
        Assert.False(Path.Exists(_folder.PathOf("data/latest")));
    }

    [Fact]
    public async Task It_runs_on_its_schedule_one_run_at_a_time_and_outlives_a_failed_one()
    {
        using FileStream held = Hold();
        using Launch service = Serve("--cron", EverySecond);
        string url = await service.UrlAsync();

        // The pauses before the third wait add up to more than one beat of the schedule.
        while (Regex.Count(service.Errors, "Waiting for") < 3)
        {
            await service.WaitForAsync("Waiting for");
        }

        Assert.Equal(1, Regex.Count(service.Errors, "Run started"));
        held.Dispose();
        await service.WaitForAsync("Run ended: 1 files read");
        Assert.Equal(2, Csv.Read(_folder.PathOf("data/latest/isle/cases.csv")).Count);

        // Moved into place, so that no run meets half a file.
        File.Move(_folder.Write("draft.json", "{ \"minAge\": \"old\" }"), _folder.PathOf("inbox/isle/population.json"));
        await service.WaitForAsync("Run failed: isle/population.json");
        await service.WaitForAsync("Next run");
        Assert.Equal(HttpStatusCode.ServiceUnavailable, (await HealthAsync(url)).Status);

        File.Delete(_folder.PathOf("inbox/isle/population.json"));
        await service.WaitForAsync("Run ended: 0 files read");
        await service.WaitForAsync("Next run");
        Assert.Equal(HttpStatusCode.OK, (await HealthAsync(url)).Status);
        Assert.Equal(0, (await service.TerminateAsync()).ExitCode);
    }

    [Fact]
    public async Task SIGTERM_in_the_middle_of_a_run_stops_it_and_publishes_nothing()
    {
        using FileStream held = Hold();
        using Launch service = Serve("--run-now");
        await service.WaitForAsync("Waiting for");

        Outcome outcome = await service.TerminateAsync();

        Assert.Equal(0, outcome.ExitCode);
        Assert.Contains("Run stopped on request", outcome.Errors);
        Assert.False(Path.Exists(_folder.PathOf("data/latest")));
    }

    [Fact]
    public async Task It_takes_up_a_killed_run_at_start_and_status_shows_both_with_the_schedule_it_was_given()
    {
        using FileStream held = Hold();
        using (Launch killed = new(_folder, ["run", "--Ingest:Retries=12"]))
        {
            await killed.WaitForAsync("Waiting for");
        }

        await using Receiver hook = await Receiver.StartAsync();
        using Launch service = Serve(
            "--cron",
            "0 30 3 1 7 ? 2099",
            "--time-zone",
            "Asia/Tokyo",
            "--Monitoring:WebhookUrl",
            hook.Url
        );
        string url = await service.UrlAsync();
        await service.WaitForAsync("Waiting for isle");
        (HttpStatusCode during, JsonNode health) = await HealthAsync(url);
        held.Dispose();
        await service.WaitForAsync("Run ended: 1 files read");
        JsonNode status = JsonNode.Parse((await Launch.RunAsync(_folder, "status", "--json")).Output);

        Assert.Equal(
            (HttpStatusCode.ServiceUnavailable, "The last run was killed before its end."),
            (during, (string)health["reason"])
        );
        Assert.Equal(HttpStatusCode.OK, (await HealthAsync(url)).Status);
        Assert.Equal(["published", "killed"], status["runs"].AsArray().Select(run => (string)run["outcome"]));
        Assert.Equal(("2099-07-01T03:30:00+09:00", false), ((string)status["nextRun"], (bool)status["running"]));
        Assert.Equal(Csv.Read(_folder.PathOf("data/latest/isle/review.csv")).Count, (int)status["openCases"]["isle"]);
        Assert.Single(hook.Posts);

        // A request that waited on the database would end in an error.
        using SqliteConnection other = new($"Data Source={_folder.PathOf("data/mortality.db")};Pooling=false");
        other.Open();
        using SqliteCommand locking = new("PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE", other);
        locking.ExecuteNonQuery();
        Assert.Equal(HttpStatusCode.OK, (await HealthAsync(url)).Status);
    }

    [Fact]
    public async Task A_firing_waits_for_a_manual_run_and_is_no_failure()
    {
        using FileStream held = Hold();
        using Launch manual = new(_folder, ["run", "--Ingest:Retries=12", "--Estimation:Simulations=0"]);
        await manual.WaitForAsync("Waiting for");
        using Launch service = Serve("--run-now");
        string url = await service.UrlAsync();
        if (!service.Errors.Contains("Another run", StringComparison.Ordinal))
        {
            await service.WaitForAsync("Another run is at work");
        }

        Assert.Equal(HttpStatusCode.OK, (await HealthAsync(url)).Status);
        held.Dispose();
        Assert.Equal(0, (await manual.EndAsync()).ExitCode);
        await service.WaitForAsync("Run ended: 0 files read");
        Assert.DoesNotContain("failed", service.Errors);
    }

    [Fact]
    public async Task It_tells_a_service_manager_when_it_is_ready_and_when_it_stops()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only Linux has systemd.");
        using Socket manager = new(AddressFamily.Unix, SocketType.Dgram, ProtocolType.Unspecified);
        manager.Bind(new UnixDomainSocketEndPoint(_folder.PathOf("notify")));
        manager.ReceiveTimeout = 60_000;
        string Heard()
        {
            byte[] buffer = new byte[100];
            return Encoding.ASCII.GetString(buffer, 0, manager.Receive(buffer));
        }

        using Launch service = new(
            _folder,
            ["serve", "--urls", "http://127.0.0.1:0"],
            ("NOTIFY_SOCKET", _folder.PathOf("notify"))
        );
        await service.UrlAsync();

        Assert.Equal("READY=1", Heard());
        Assert.Equal(0, (await service.TerminateAsync()).ExitCode);
        Assert.Equal("STOPPING=1", Heard());
    }

    private static async Task<(HttpStatusCode Status, JsonNode Body)> HealthAsync(string url)
    {
        using HttpClient client = new(new SocketsHttpHandler { UseProxy = false });
        using HttpResponseMessage response = await client.GetAsync(
            $"{url}/healthz",
            TestContext.Current.CancellationToken
        );
        return (
            response.StatusCode,
            JsonNode.Parse(await response.Content.ReadAsStringAsync(TestContext.Current.CancellationToken))
        );
    }

    // A locked file keeps a run at work for as long as the test needs.
    private FileStream Hold() => File.Open(_file, FileMode.Open, FileAccess.ReadWrite, FileShare.None);

    private Launch Serve(params string[] options) =>
        new(
            _folder,
            [
                "serve",
                "--urls",
                "http://127.0.0.1:0",
                "--Ingest:Retries",
                "12",
                "--Estimation:Simulations",
                "0",
                .. options,
            ]
        );
}
