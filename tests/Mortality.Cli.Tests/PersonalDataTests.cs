using System.Net;
using System.Runtime.Versioning;
using System.Text.Json.Nodes;

namespace Mortality.Cli.Tests;

[UnsupportedOSPlatform("windows")]
public sealed class PersonalDataTests : IDisposable
{
    private const string Password = "seven herons: one pond";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_new_study_is_private_and_an_open_one_is_warned_of()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has other rights.");
        await Disputes.RunAsync(_folder);
        string[] paths = [_folder.PathOf("data"), _folder.PathOf("data/mortality.db")];
        Assert.All(paths, path => Assert.Equal(0, (int)File.GetUnixFileMode(path) & 0b111_111));
        Assert.Empty((await InProcess.OnStudyAsync(_folder, "status")).Errors);

        Array.ForEach(paths, path => File.SetUnixFileMode(path, (UnixFileMode)0b111_101_101));

        Assert.Contains("Every user of this machine", (await InProcess.OnStudyAsync(_folder, "status")).Errors);
        Assert.Contains("Every user of this machine", (await Launch.RunAsync(_folder, "run")).Errors);
    }

    [Fact]
    public async Task A_run_refuses_a_folder_whose_locks_do_not_hold()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows always locks.");
        _folder.Write("inbox/isle/deaths/a.csv", Pipeline.Tests.Village.Deaths(1));
        using Launch run = new(_folder, ["run"], ("DOTNET_SYSTEM_IO_DISABLEFILELOCKING", "1"));

        Outcome outcome = await run.EndAsync();

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("local disk", outcome.Errors);
    }

    [Fact]
    public async Task An_undeclared_proxy_gets_nothing_without_accounts_and_what_an_account_sees_is_recorded()
    {
        await Disputes.RunAsync(_folder);
        string id = Disputes.Released(_folder)["d1"]["case_id"];
        using Launch service = new(_folder, ["serve", "--urls", "http://127.0.0.1:0"]);
        using Caller caller = new(await service.UrlAsync());
        foreach (
            (string, string) header in ((string, string)[])
                [("X-Forwarded-For", "192.0.2.7"), ("Forwarded", "for=192.0.2.7"), ("Via", "1.1 gate")]
        )
        {
            Assert.Equal(HttpStatusCode.Forbidden, (await caller.GetAsync("/", header)).Status);
            Assert.Equal(HttpStatusCode.Forbidden, (await caller.GetAsync("/api/cases", header)).Status);
        }

        await service.WaitForAsync("not declared");
        await Launch.TypeAsync(_folder, Password, "users", "add", "Ada");
        await caller.GetAsync($"/cases/{id}");
        await caller.SignInAsync("Ada", Password);
        Assert.Equal(
            HttpStatusCode.OK,
            (await caller.GetAsync($"/cases/{id}", ("X-Forwarded-For", "192.0.2.7"))).Status
        );
        await caller.GetAsync("/api/births?population=isle&search=Ravenac");
        string release = (string)(await caller.GetAsync("/api/releases")).Json[0]["release"];
        await caller.GetAsync($"/api/releases/{release}/isle/cases.csv");
        await Disputes.ReviewAsync(_folder, "show", id);

        JsonArray log = JsonNode
            .Parse((await InProcess.OnStudyAsync(_folder, "access-log", "--json")).Output)
            .AsArray();
        Assert.Equal(
            [
                "Ada signed_in the desk",
                $"Ada viewed {id}",
                "Ada searched Ravenac",
                $"Ada exported {release}/isle/cases.csv",
                $"{Environment.UserName} viewed {id}",
            ],
            log.Select(entry => $"{entry["by"]} {entry["action"]} {entry["what"]}")
        );
    }

    [Fact]
    public async Task A_decision_without_a_case_is_in_status_and_at_the_desk_and_is_attached_from_the_command_line()
    {
        await Disputes.RunAsync(_folder);
        await Disputes.ReviewAsync(
            _folder,
            "decide",
            Disputes.Released(_folder)["d3"]["case_id"],
            "--refute",
            "--by",
            "Ada"
        );
        string deaths = _folder.PathOf("inbox/isle/deaths/a.csv");
        File.WriteAllLines(
            deaths,
            File.ReadAllLines(deaths).Where(line => !line.StartsWith("d3,", StringComparison.Ordinal))
        );
        using Launch service = new(_folder, ["serve", "--urls", "http://127.0.0.1:0", "--run-now"]);
        using Caller caller = new(await service.UrlAsync());

        await service.WaitForAsync("the death d3: born 1882-09-20");
        Assert.Contains("Clotilde Sauvignol", (await InProcess.OnStudyAsync(_folder, "status")).Output);
        Assert.Contains("decision has lost its case", (await caller.GetAsync("/")).Body);
        Assert.Contains("Clotilde Sauvignol", (await caller.GetAsync("/without-case")).Body);

        JsonNode attached = await Disputes.ReviewAsync(
            _folder,
            "decide",
            Disputes.Released(_folder)["d2"]["case_id"],
            "--attach",
            "1",
            "--by",
            "Ada"
        );
        Assert.Equal(("refute", 1), ((string)attached["kind"], (int)attached["replaces"]));
        Assert.Empty((await caller.GetAsync("/api/decisions/without-case")).Json.AsArray());
    }
}
