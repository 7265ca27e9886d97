using System.Text;
using System.Text.Json.Nodes;
using Mortality.Pipeline.Tests;

namespace Mortality.Cli.Tests;

public sealed class OperationTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_study_made_by_init_runs_and_reports_each_run_without_names_or_its_secret()
    {
        string guide = _folder.Write("study/inbox/README.txt", "mine");
        Outcome made = await Launch.RunAsync(_folder, "init", "study", "--population", "isle");
        Assert.Equal((0, "mine"), (made.ExitCode, File.ReadAllText(guide)));

        _folder.Write("study/inbox/isle/deaths/a.csv", Village.Deaths(1, 2, 3));
        await using Receiver hook = await Receiver.StartAsync(404);
        await using Receiver collector = await Receiver.StartAsync();
        string[] run =
        [
            "run",
            "--study",
            "study",
            "--Estimation:Simulations=0",
            "--Monitoring:LogFormat=json",
            $"--Monitoring:WebhookUrl={hook.Url}/s3cret",
            $"--Monitoring:MetricsEndpoint={collector.Url}",
        ];
        Outcome good = await Launch.RunAsync(_folder, run);
        string metrics = Encoding.Latin1.GetString(collector.Posts[^1].Body);
        Outcome bad = await Launch.RunAsync(_folder, [.. run, "--inbox", "nowhere"]);

        Assert.Equal((0, 2), (good.ExitCode, bad.ExitCode));
        JsonNode[] log =
        [
            .. (good.Errors + bad.Errors)
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(line => JsonNode.Parse(line)),
        ];
        Assert.Equal(1, (int)log.Single(line => (string)line["event"] == "RunEnded")["fields"]["filesRead"]);
        Assert.Equal("warning", (string)log.Single(line => (string)line["event"] == "WebhookFailed")["level"]);
        Assert.Equal("RunFailed", (string)log[^1]["event"]);

        JsonNode[] posts = [.. hook.Posts.Select(post => JsonNode.Parse(post.Body))];
        Assert.Equal(
            [("published", 3), ("failed", null)],
            posts.Select(post => ((string)post["outcome"], (int?)post["rowsRead"]))
        );
        Assert.All(collector.Posts, post => Assert.Equal("/v1/metrics", post.Path));
        Assert.All(
            ["runs", "run.duration", "run.last_success", "files.read", "rows.read", "files.refused", "cases.open"],
            name => Assert.Contains($"mortality.{name}", metrics)
        );
        Assert.Contains("failed", Encoding.Latin1.GetString(collector.Posts[^1].Body));

        string told =
            good.Errors
            + bad.Errors
            + metrics
            + posts[0]
            + posts[1]
            + File.ReadAllText(_folder.PathOf("study/data/latest/manifest.json"));
        Assert.All([.. Village.Names, "s3cret"], word => Assert.DoesNotContain(word, told));
    }

    [Fact]
    public async Task A_misspelt_section_is_refused_and_those_of_another_program_are_not()
    {
        _folder.Write("ours/appsettings.json", """{ "Shedule": { "Cron": "0 4 * * *" } }""");
        _folder.Write(
            "shared/appsettings.json",
            """{ "Mail": { "Retries": 2 }, "AllowedHosts": "*", "Scheduler": { "Threads": 2 } }"""
        );
        _folder.Write("shared/inbox/README", "");

        Outcome ours = await Launch.RunAsync(_folder, "status", "--study", "ours");
        Outcome shared = await Launch.RunAsync(_folder, "status", "--study", "shared");

        Assert.Equal((2, 0), (ours.ExitCode, shared.ExitCode));
        Assert.Contains("there is no section Shedule. Did you mean Schedule?", ours.Errors);
        Assert.Contains(
            "the section Scheduler",
            Assert.Single(shared.Errors.Split('\n', StringSplitOptions.RemoveEmptyEntries))
        );
        Assert.Contains("no service is running", shared.Output);
        Assert.False(Path.Exists(_folder.PathOf("shared/data")));
    }
}
