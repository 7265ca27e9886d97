using System.Net;
using System.Text.RegularExpressions;
using Mortality.Domain.Documents;
using Mortality.Pipeline.Tests;
using Mortality.Service.Scheduling;
using Mortality.Storage;
using Mortality.Storage.Review;
using Mortality.Storage.Tests;

namespace Mortality.Cli.Tests;

/// <summary>Real services on one PostgreSQL database and one folder, against a run alone on SQLite.</summary>
public sealed class ClusterTests : IDisposable
{
    private const string Password = "seven herons: one pond";

    private readonly Desk _alone = new() { Settings = { ["Estimation:Simulations"] = "0" } };
    private readonly List<IDisposable> _started = [];
    private readonly List<Launch> _nodes = [];
    private Desk _desk;

    public void Dispose()
    {
        _nodes.ForEach(node => node.Dispose());
        Enumerable.Reverse(_started).ToList().ForEach(one => one.Dispose());
        _alone.Dispose();
    }

    [Fact]
    public async Task Nodes_killed_in_mid_run_leave_the_same_release_with_nothing_lost_or_doubled()
    {
        FileStream[] held = NewStudy(new ServerDatabase());
        Launch[] pair = [Serve("00:00:03", "--run-now"), Serve("00:00:03")];
        Launch leader = await FirstToSayAsync("Run started");
        await Task.WhenAll(pair.Select(node => SaysAsync(node, "Waiting for isle")));

        // First the node that only holds a file, and then the one that leads the night, once linkage is under way.
        pair.Single(node => node != leader).Kill();
        Launch third = Serve("00:00:03");
        await SaysAsync(third, "Recovering a job");
        Array.ForEach(held, file => file.Dispose());
        await FirstToSayAsync("Taking on slice 2");
        leader.Kill();
        await SaysAsync(third, "Run ended");

        await AssertAsAloneAsync();
        Assert.Equal([RunOutcome.Published, RunOutcome.Started], Outcomes());
        Assert.DoesNotContain("undone", third.Log);
    }

    [Fact]
    public async Task Two_nodes_share_one_firing_and_one_sign_in_and_outlast_a_crash_and_a_restart_of_the_server()
    {
        OwnServer server = Started(new OwnServer());
        FileStream[] held = NewStudy(new ServerDatabase(server.ConnectionString));
        Launch[] pair = [Serve("00:00:30"), Serve("00:00:30", "--Logging:LogLevel:Default=Trace")];
        string[] urls = await Task.WhenAll(pair.Select(node => node.UrlAsync()));
        await Task.WhenAll(pair.Select(node => SaysAsync(node, "Next run")));

        // The night comes.
        _desk.Server.Execute(
            $"UPDATE qrtz_triggers SET next_fire_time = {DateTime.UtcNow.Ticks} WHERE trigger_name = 'nightly'"
        );
        await Task.WhenAll(pair.Select(node => SaysAsync(node, "Waiting for isle")));
        server.Crash();
        Array.ForEach(held, file => file.Dispose());
        await FirstToSayAsync("Waiting for the database");
        server.Restart();
        await FirstToSayAsync("Taking on slice 2");
        server.Restart();
        await FirstToSayAsync("Run ended");

        await AssertAsAloneAsync();
        Assert.Equal([RunOutcome.Published], Outcomes());
        Assert.Single(Regex.Matches(pair[0].Log + pair[1].Log, "Run started"));
        Assert.All(pair, node => Assert.DoesNotMatch($"(?i){_desk.Server.Password}|Username=", node.Log));
        Assert.DoesNotContain("   at ", pair[0].Log);

        // Cookies do not tell ports apart, so this is one browser behind a balancer.
        using (Launch adding = new(_desk.Folder, ["users", "add", "Ada"], Environment()))
        {
            Assert.Equal(0, (await adding.TypeAsync(Password)).ExitCode);
        }

        using Caller browser = new(urls[0]);
        Assert.Equal(HttpStatusCode.Unauthorized, (await browser.GetAsync($"{urls[1]}/api/cases")).Status);
        await browser.SignInAsync("Ada", Password, $"{urls[1]}/sign-in");
        foreach (string page in urls.SelectMany(url => (string[])[$"{url}/api/cases", $"{url}/runs", $"{url}/healthz"]))
        {
            Assert.Equal(HttpStatusCode.OK, (await browser.GetAsync(page)).Status);
        }

        _desk.Server.Execute("""DROP TABLE "Accounts" """);
        Answer broken = await browser.GetAsync("/", ("Accept-Language", "fr"));
        Assert.Equal((HttpStatusCode.ServiceUnavailable, "La base de données"), (broken.Status, broken.Body[..18]));
    }

    [Fact]
    public async Task A_node_that_is_stopped_hands_the_night_to_another_without_being_timed_out()
    {
        FileStream[] held = NewStudy(new ServerDatabase());
        Launch[] pair = [Serve("01:00:00", "--run-now"), Serve("01:00:00")];
        Launch leader = await FirstToSayAsync("Run started");
        await Task.WhenAll(pair.Select(node => SaysAsync(node, "Waiting for isle")));

        Assert.Equal(0, (await leader.TerminateAsync()).ExitCode);
        Array.ForEach(held, file => file.Dispose());
        await FirstToSayAsync("Run ended");

        await AssertAsAloneAsync();
        Assert.Equal([RunOutcome.Published, RunOutcome.Stopped], Outcomes());
    }

    [Theory]
    [InlineData(true, "Waiting for isle")]
    [InlineData(false, "Waiting for isle")]
    [InlineData(true, "Taking on slice")]
    public async Task A_frozen_node_neither_stalls_the_night_nor_spoils_it_on_waking(bool leads, string moment)
    {
        FileStream[] held = NewStudy(new ServerDatabase());
        Launch[] pair = [Serve("00:00:04", "--run-now"), Serve("00:00:04")];
        Launch leader = await FirstToSayAsync("Run started");
        await Task.WhenAll(pair.Select(node => SaysAsync(node, "Waiting for isle")));
        Launch frozen = pair.Single(node => node == leader == leads);
        if (moment != "Waiting for isle")
        {
            Array.ForEach(held, file => file.Dispose());
            await FirstToSayAsync(moment);
        }

        await frozen.SignalAsync("STOP");
        Array.ForEach(held, file => file.Dispose());
        await SaysAsync(pair.Single(node => node != frozen), "Run ended");
        await AssertAsAloneAsync();
        Assert.Equal(1, ServiceMarker.CountOn(_desk.Database));

        await frozen.SignalAsync("CONT");
        await SaysAsync(frozen, leads ? "taken over while" : "Dropped");
        Assert.Equal(0, (await frozen.TerminateAsync()).ExitCode);

        await AssertAsAloneAsync();
        Assert.Equal(RunOutcome.Published, Outcomes().First());
        Assert.False(File.Exists(_desk.Folder.PathOf("data/last-failure.json")));
    }

    [Fact]
    public async Task Jobs_stored_under_the_class_names_of_the_first_release_are_taken_up()
    {
        FileStream[] held = NewStudy(new ServerDatabase());
        Launch earlier = Serve("00:00:03", "--run-now");
        await SaysAsync(earlier, "Waiting for isle");
        earlier.Kill();
        Array.ForEach(held, file => file.Dispose());

        // A job whose class is not found would be dropped, and its file read by the run itself.
        _desk.Server.Execute(
            """
            UPDATE qrtz_job_details SET job_class_name = CASE job_name
                WHEN 'nightly-run' THEN 'Mortality.Pipeline.Scheduling.NightlyJob, Mortality.Pipeline'
                ELSE 'Mortality.Pipeline.Scheduling.OrderJob, Mortality.Pipeline' END
            """
        );
        Launch later = Serve("00:00:03");
        await SaysAsync(later, "Run ended");

        await AssertAsAloneAsync();
        Assert.Contains("Taking on the file isle/births/a.csv", later.Log);
        Assert.DoesNotMatch("undone|Mortality.Pipeline.Scheduling", later.Log);
    }

    private static int[] RowCounts(Desk desk) =>
        desk.Database.Use<int[]>(
            db =>
                [
                    db.Set<DeathRecord>().Count(),
                    db.Set<BirthRecord>().Count(),
                    db.Set<Delivery>().Count(),
                    db.Set<StoredCase>().Count(),
                    db.Set<StoredCaseDetail>().Count(),
                ],
            TestContext.Current.CancellationToken
        );

    private static async Task<Launch> FirstToSayAsync(string words, IReadOnlyList<Launch> nodes)
    {
        for (int tries = 0; tries < 6000; tries++)
        {
            if (nodes.FirstOrDefault(node => node.Log.Contains(words, StringComparison.Ordinal)) is { } node)
            {
                return node;
            }

            await Task.Delay(20, TestContext.Current.CancellationToken);
        }

        IEnumerable<string> logs = nodes.Select(node => $"{node.Log}\n({node.State})");
        throw new TimeoutException($"No node said '{words}':\n{string.Join("\n\n", logs)}");
    }

    private static Task<Launch> SaysAsync(Launch node, string words) => FirstToSayAsync(words, [node]);

    private Task<Launch> FirstToSayAsync(string words) => FirstToSayAsync(words, _nodes);

    private T Started<T>(T one)
        where T : IDisposable
    {
        _started.Add(one);
        return one;
    }

    // The two largest files are given out first. Locked, they keep one node each at work for as long as the test needs.
    private FileStream[] NewStudy(ServerDatabase database)
    {
        _desk = Started(new Desk(database));
        foreach (Desk desk in (Desk[])[_desk, _alone])
        {
            desk.Put("isle/births/a.csv", Village.Births(Enumerable.Range(1, 220)));
            desk.Put("isle/deaths/a.csv", Village.Deaths(Enumerable.Range(1, 200)));
            desk.Put("vale/births/a.csv", Village.Births(Enumerable.Range(1, 60)));
            desk.Put("vale/deaths/a.csv", Village.Deaths(Enumerable.Range(1, 50)));
        }

        return
        [
            .. ((string[])["births", "deaths"]).Select(kind =>
                Started(
                    File.Open(
                        _desk.Folder.PathOf($"inbox/isle/{kind}/a.csv"),
                        FileMode.Open,
                        FileAccess.ReadWrite,
                        FileShare.None
                    )
                )
            ),
        ];
    }

    private (string, string)[] Environment() =>
        [("Storage__Provider", "PostgreSql"), ("ConnectionStrings__Mortality", _desk.Server.ConnectionString)];

    private Launch Serve(string nodeTimeout, params string[] options)
    {
        _nodes.Add(
            new Launch(
                _desk.Folder,
                [
                    "serve",
                    "--urls",
                    "http://127.0.0.1:0",
                    "--cron",
                    "0 30 3 1 7 ? 2099",
                    "--Ingest:Retries=12",
                    "--Estimation:Simulations=0",
                    "--Cluster:SliceDeaths=25",
                    $"--Cluster:NodeTimeout={nodeTimeout}",
                    .. options,
                ],
                Environment()
            )
        );
        return _nodes[^1];
    }

    private IEnumerable<RunOutcome> Outcomes() => new RunLog(_desk.Database).Latest(9).Select(run => run.Outcome);

    private async Task AssertAsAloneAsync()
    {
        await _alone.RunAsync();
        Assert.Equal(_alone.Contents(), _desk.Contents());
        Assert.Equal([250, 280, 4, 250, 250], RowCounts(_desk));
        Assert.Single(Directory.GetDirectories(_desk.Folder.PathOf("data/releases")));
    }
}
