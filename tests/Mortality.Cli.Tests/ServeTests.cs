using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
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

        Assert.Equal((HttpStatusCode.OK, "ok", "2099-07-01T03:30:00+09:00"), (status, (string)health["status"], (string)health["nextRun"]));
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

    private static async Task<(HttpStatusCode Status, JsonNode Body)> HealthAsync(string url)
    {
        using HttpClient client = new(new SocketsHttpHandler { UseProxy = false });
        using HttpResponseMessage response = await client.GetAsync($"{url}/healthz", TestContext.Current.CancellationToken);
        return (response.StatusCode, JsonNode.Parse(await response.Content.ReadAsStringAsync(TestContext.Current.CancellationToken)));
    }

    // A locked file keeps a run at work for as long as the test needs.
    private FileStream Hold() => File.Open(_file, FileMode.Open, FileAccess.ReadWrite, FileShare.None);

    private Launch Serve(params string[] options) => new(_folder, ["serve", "--urls", "http://127.0.0.1:0", "--Ingest:Retries", "12", .. options]);
}
