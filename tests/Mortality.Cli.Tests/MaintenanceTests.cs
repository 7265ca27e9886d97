using System.IO.Compression;
using System.Net;
using System.Text.Json.Nodes;

namespace Mortality.Cli.Tests;

public sealed class MaintenanceTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public MaintenanceTests()
    {
        ZipFile.ExtractToDirectory(
            Directory.GetFiles(Repository.PathOf("tests/fixtures"), "*.zip").Min(StringComparer.Ordinal),
            _folder.PathOf("data")
        );
        Directory.CreateDirectory(_folder.PathOf("inbox"));
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_backup_made_and_restored_while_the_service_runs_is_seen_at_once()
    {
        (string, string) odile = Caller.Basic("odile", "an invented password");
        using Launch service = new(_folder, ["serve", "--urls", "http://127.0.0.1:0", "--cron", "0 30 3 1 7 ? 2099"]);
        using Caller script = new(await service.UrlAsync());
        string decisions = $"/api/cases/{Disputes.Released(_folder)["d10"]["case_id"]}/decisions";
        async Task<HttpStatusCode> DecideAsync() =>
            (await script.PostAsync(decisions, """{ "kind": "refute", "version": 0 }""", odile)).Status;

        Assert.Equal(0, (await Launch.RunAsync(_folder, "backup", "safe")).ExitCode);
        Assert.Equal(HttpStatusCode.Created, await DecideAsync());
        Outcome refused = await Launch.RunAsync(_folder, "restore", "safe");
        Assert.Equal(1, refused.ExitCode);
        Assert.Contains("1 decision made since the backup would be lost", refused.Errors);
        Assert.NotEqual(HttpStatusCode.Created, await DecideAsync());

        Assert.Equal(0, (await Launch.RunAsync(_folder, "restore", "safe", "--force")).ExitCode);
        Assert.Equal(HttpStatusCode.Created, await DecideAsync());
    }

    [Fact]
    public async Task Verify_passes_a_release_with_its_inputs_and_fails_its_edited_copy()
    {
        Assert.StartsWith("Pinned 20", (await Launch.RunAsync(_folder, "releases", "pin", "latest")).Output);
        _folder.Write("data/latest/isle/rates.csv", "edited");

        Outcome outcome = await Launch.RunAsync(
            _folder,
            "verify",
            "--all",
            "--json",
            "--inbox",
            Repository.PathOf("tests/fixtures/inbox")
        );

        JsonNode releases = JsonNode.Parse(outcome.Output)["releases"];
        Assert.Equal((1, true, 5), (outcome.ExitCode, (bool)releases[0]["intact"], (int)releases[0]["inputs"]));
        Assert.Equal("""[{"file":"isle/rates.csv","fault":"altered"}]""", releases[1]["mismatches"].ToJsonString());
    }
}
