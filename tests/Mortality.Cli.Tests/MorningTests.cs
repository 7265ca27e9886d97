using System.IO.Compression;
using System.Net;
using System.Text.Json.Nodes;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Tests;
using Mortality.Storage;
using Mortality.Storage.Sqlite;

namespace Mortality.Cli.Tests;

public sealed class MorningTests : IDisposable
{
    // Open: d1 to d3, which count in part, and "young", whose cohort is left out.
    private const string Deaths =
        Village.DeathsHeader
        + "d1,Ravenac,Eudoxie Perpétue,F,1880-03-14,1991-06-01\nd2,Vauquelin,Ursule,F,1881-07-02,1990-02-03\n"
        + "d3,Sauvignol,Clotilde,F,1882-09-20,1990-05-06\nyoung,Daubrac,Irma,F,1900-01-05,2006-05-06\n"
        + "child,Ombrel,Zoé,F,1890-01-05,1977-05-06\n";

    private readonly TempFolder _folder = new();

    public MorningTests()
    {
        int[] villagers = [.. Enumerable.Range(10, 60)];
        _folder.Write(
            "inbox/isle/population.json",
            """{ "minAge": 90, "validateFromAge": 105, "deathsFrom": "1960-01-01", "deathsTo": "2020-12-31", "cohorts": "1880-1890" }"""
        );
        _folder.Write("inbox/isle/deaths/a.csv", Deaths + string.Concat(villagers.Select(n => Village.Death(n + 100))));
        _folder.Write(
            "inbox/isle/births/a.csv",
            Village.Births(villagers.Select(n => n + 100)) + "b1,Ravenac,Eudoxie Perpétue,F,1881-03-14\n"
        );
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task Every_place_gives_one_count_of_open_cases_and_the_morning_tells_of_the_last_run_alone()
    {
        await using Receiver receiver = await Receiver.StartAsync(200);
        string summary = (await RunAsync("run", $"--Monitoring:WebhookUrl={receiver.Url}")).Output;
        using Launch service = new(_folder, ["serve", "--urls", "http://127.0.0.1:0"]);
        using Caller desk = new(await service.UrlAsync());
        async Task<JsonNode> MorningAsync() => (await desk.GetAsync("/api/morning")).Json;
        async Task<string> PageAsync(string path) =>
            WebUtility.HtmlDecode((await desk.GetAsync(path)).Body).Replace('\u00a0', ' ');

        JsonNode first = await MorningAsync();
        JsonNode manifest = JsonNode.Parse(File.ReadAllText(_folder.PathOf("data/latest/manifest.json")));
        int[] counts =
        [
            (int)first["openCases"],
            (int)first["lists"][0]["open"],
            (int)manifest["populations"][0]["queue"]["open"],
            (int)JsonNode.Parse(receiver.Posts.Single().Body)["openCases"],
            (int)JsonNode.Parse((await RunAsync("status", "--json")).Output)["openCases"]["isle"],
            (int)JsonNode.Parse((await RunAsync("releases", "--json")).Output)[0]["queue"]["open"],
            (int)(await desk.GetAsync("/api/cases")).Json["total"],
            (await Disputes.ReviewAsync(_folder, "list")).AsArray().Count,
            Csv.Read(_folder.PathOf("data/latest/isle/review.csv")).Count,
        ];
        Assert.All(counts, count => Assert.Equal(4, count));
        Assert.Equal(3, (int)manifest["populations"][0]["openCases"]);
        Assert.Contains("4 cases open for review (1 pending, 3 unverified)", summary);
        Assert.Contains("count 3 only in part", summary);
        Assert.Matches(
            @"4 open cases wait [^<]*</a>\s+3 count only in part",
            File.ReadAllText(_folder.PathOf("data/latest/report.html"))
        );
        Assert.Matches(@">\s*4\s*<small>of which 3 counted in part", await PageAsync("/releases"));
        Assert.Contains(">4 cases.", await PageAsync("/"));

        Assert.Equal(
            (65, 50, 2),
            (
                (int)first["lists"][0]["total"],
                first["lists"][0]["cases"].AsArray().Count,
                first["filesRead"].AsArray().Count
            )
        );
        Assert.Equal(
            ["d1", "d2", "d3", "young"],
            first["lists"][0]["cases"].AsArray().Take(4).Select(c => (string)c["deathId"]).Order()
        );
        Assert.Contains("première publication", await PageAsync("/morning?lang=fr"));

        await RunAsync("review", "decide", Disputes.Released(_folder)["d2"]["case_id"], "--refute", "--by", "Ada");
        JsonNode decided = await MorningAsync();
        Assert.Equal((3, 4), ((int)decided["openCases"], (int)decided["queueAtRun"]["open"]));

        _folder.Write(
            "inbox/isle/deaths/b.csv",
            Village.DeathsHeader + "d4,Montreuil,Apolline,F,1883-01-09,1990-07-08\n"
        );
        await RunAsync("run");
        JsonNode second = await MorningAsync();
        Assert.Equal("isle/deaths/b.csv", (string)Assert.Single(second["filesRead"].AsArray())["path"]);
        Assert.Equal(
            ["new d4", "verdict_changed d2"],
            second["lists"].AsArray().Select(list => $"{list["change"]} {list["cases"].AsArray().Single()["deathId"]}")
        );
        Assert.Contains("Apolline Montreuil", await PageAsync("/morning?lang=en"));

        await RunAsync("run");
        Assert.Empty((await MorningAsync())["lists"].AsArray());
        Assert.Contains("found nothing new", await PageAsync("/morning"));

        RunLog log = new(new SqliteDatabase(_folder.PathOf("data")));
        log.End(log.Start(DateTime.UtcNow), DateTime.UtcNow, RunOutcome.Failed, message: "The disk is <full>.");
        JsonNode failed = await MorningAsync();
        Assert.Equal(
            ("failed", false, null),
            ((string)failed["run"]["outcome"], (bool)failed["hasPublished"], failed["changes"])
        );
        Assert.Contains("The disk is &lt;full&gt;.", (await desk.GetAsync("/morning")).Body);

        string archive = $"/releases/{second["release"]}/archive.zip";
        Answer download = await desk.GetAsync(archive);
        Assert.Equal("application/zip", download.Headers["Content-Type"]);
        Assert.Equal(download.Body, (await desk.GetAsync($"/api{archive}")).Body);
        Assert.Equal(
            "true",
            (await desk.GetAsync("/api/births?population=isle&date=1890")).Headers["Mortality-Cut-Short"]
        );
        Assert.Equal(HttpStatusCode.BadRequest, (await desk.GetAsync("/api/births?population=isle")).Status);
        string casePath = $"/cases/{Disputes.Released(_folder)["d3"]["case_id"]}";
        Assert.Contains("Eudoxie Perpétue Ravenac", await PageAsync($"{casePath}?givenNames=eudoxie&date=14/03/1881"));
        Assert.Contains("count the person as censored", await PageAsync($"{casePath}/dossier"));

        string accesses = (await RunAsync("access-log", "--json")).Output;
        Assert.All(["/api/morning", $"{second["release"]}/archive.zip", "eudoxie 14/03/1881"], what =>
            Assert.Contains(what, accesses)
        );
    }

    [Fact]
    public async Task A_case_says_why_it_is_not_in_the_cohort_file_and_an_archive_explains_every_file()
    {
        await RunAsync("run");
        Dictionary<string, Dictionary<string, string>> cases = Disputes.Released(_folder);
        async Task<JsonNode> StandingAsync(string deathId) =>
            (await Disputes.ReviewAsync(_folder, "show", cases[deathId]["case_id"]))["cohortFile"];

        Assert.Equal("included", (string)(await StandingAsync("d110"))["state"]);
        Assert.Equal("below_min_age", (string)(await StandingAsync("child"))["reason"]);
        JsonNode young = await StandingAsync("young");
        Assert.EndsWith(
            "The cohort of 1900 is not among those studied: the study asks for 1880-1890.",
            (string)young["english"]
        );
        Assert.EndsWith("l’étude porte sur 1880-1890.", (string)young["french"]);
        await RunAsync("review", "decide", cases["d2"]["case_id"], "--keep-claim", "--by", "Ada", "--note", "Seen");
        JsonNode decided = await StandingAsync("d2");
        Assert.Equal(("censored", true), ((string)decided["countedAs"], (bool)decided["mayBeOutdated"]));

        string path = _folder.PathOf("release.zip");
        await RunAsync("releases", "archive", "latest", "--out", path);
        await ZipFile.ExtractToDirectoryAsync(path, _folder.PathOf("unpacked"), TestContext.Current.CancellationToken);
        string unpacked = Assert.Single(Directory.GetDirectories(_folder.PathOf("unpacked")));
        Manifest manifest = ReleaseStore.ManifestIn(unpacked);
        Assert.Equal(
            [new Mismatch("README.txt", Fault.Extra)],
            ReleaseCheck.Mismatches(unpacked, manifest, TestContext.Current.CancellationToken)
        );
        string guide = File.ReadAllText(Path.Combine(unpacked, "README.txt"));
        Assert.All(manifest.Outputs.Keys, file => Assert.Equal(3, guide.Split($"\n{file}\n    ").Length));

        File.Delete(_folder.PathOf("data/latest/isle/cases.csv"));
        Assert.Equal("unreadable", (string)(await StandingAsync("d110"))["state"]);
        Outcome refused = await InProcess.OnStudyAsync(_folder, "releases", "archive", "latest", "--out", $"{path}2");
        Assert.Equal((1, false), (refused.ExitCode, File.Exists($"{path}2")));
    }

    [Fact]
    public void An_older_manifest_has_its_pending_and_unverified_cases_open()
    {
        const string Older =
            """{"name":"isle","settings":{},"inputs":[],"verdicts":{"pending":57,"unverified":16},"people":9,"openCases":36,"provisional":true,"fits":[],"notices":[]}""";

        Assert.Equal(
            new(73, 57, 16, 36),
            System.Text.Json.JsonSerializer.Deserialize<PopulationSummary>(Older, ReleaseDraft.Json).Queue
        );
    }

    private async Task<Outcome> RunAsync(params string[] words)
    {
        Outcome outcome = await InProcess.OnStudyAsync(_folder, words);
        Assert.True(outcome.ExitCode == 0, outcome.Errors);
        return outcome;
    }
}
