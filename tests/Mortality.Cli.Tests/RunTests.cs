using System.Text.Json.Nodes;
using Mortality.Pipeline.Tests;

namespace Mortality.Cli.Tests;

public sealed class RunTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task The_samples_run_to_a_report_whose_corrections_are_true_and_a_second_run_changes_nothing()
    {
        string[] run = ["run", "--inbox", Repository.PathOf("samples/inbox"), "--data", "étude 1"];
        Outcome first = await Launch.RunAsync(_folder, run);

        Assert.Equal(0, first.ExitCode);
        Assert.Contains("open for review", first.Output);
        Assert.EndsWith(Path.Combine("étude 1", "latest", "report.html"), first.Output.TrimEnd());
        Assert.Contains("Reading paroisses/deaths/burials.csv", first.Errors);
        Assert.Contains("All people are invented", File.ReadAllText(_folder.PathOf("étude 1/latest/report.html")));
        ReleaseMessages.AssertTranslated(_folder.PathOf("étude 1/latest/"));
        foreach (string population in (string[])["belgique", "france"])
        {
            Dictionary<string, string> truth = Csv.Read(Repository.PathOf($"samples/truth/{population}.csv"))
                .DistinctBy(row => row["death_id"])
                .ToDictionary(row => row["death_id"], row => row["true_birth_date"]);
            bool[] right =
            [
                .. Csv.Read(_folder.PathOf($"étude 1/latest/{population}/cases.csv"))
                    .Where(row => row["verdict"] == "corrected")
                    .Select(row => row["birth_date"] == truth[row["death_id"].Split('|')[0]]),
            ];
            Assert.True(
                right.Length >= 20 && right.Count(yes => yes) >= 0.95 * right.Length,
                $"{population}: {right.Count(yes => yes)} of {right.Length} corrections are true"
            );
        }

        JsonNode Laws(string population) =>
            JsonNode.Parse(File.ReadAllText(_folder.PathOf($"étude 1/latest/{population}/fits.json")))["laws"];
        Assert.All((string[])["F", "M"], sex =>
            Assert.Equal(
                ("gompertz", "slowing"),
                ((string)Laws("belgique")[sex]["finding"], (string)Laws("france")[sex]["finding"])
            )
        );
        Assert.Contains("7 cases open", first.Output);

        string[] Release() =>
            [
                .. Directory
                    .GetFiles(_folder.PathOf("étude 1/latest/"), "*", SearchOption.AllDirectories)
                    .Order()
                    .Select(File.ReadAllText),
            ];
        string[] before = Release();
        Outcome second = await Launch.RunAsync(_folder, run);

        Assert.Equal(0, second.ExitCode);
        Assert.StartsWith("Nothing new", second.Output);
        Assert.Equal(before, Release());
    }

    [Fact]
    public async Task A_refused_file_gives_3_and_a_rejected_row_alone_gives_0()
    {
        string good = _folder.Write("inbox/isle/deaths/a.csv", Village.Deaths(1, 2) + "d3,Orvel\n");
        string bad = _folder.Write("inbox/isle/deaths/0.xlsx", [.. "PK\u0003\u0004"u8, 0, 0, 0]);

        Outcome refused = await Launch.RunAsync(_folder, "run");
        Assert.Equal(3, refused.ExitCode);
        Assert.Contains("Refused isle/deaths/0.xlsx", refused.Output);
        Assert.Equal(2, Csv.Read(_folder.PathOf("data/latest/isle/cases.csv")).Count);

        Array.ForEach([good, bad], File.Delete);
        Outcome done = await Launch.RunAsync(_folder, "run");
        Assert.Equal(0, done.ExitCode);
        Assert.Contains("1 row rejected", done.Output);
        Assert.Contains("still holds 1 file that the inbox does not (isle/deaths/a.csv)", done.Output);
    }

    [Fact]
    public async Task A_second_run_is_turned_away_while_the_first_is_at_work_and_SIGTERM_stops_the_first()
    {
        using FileStream held = File.Open(
            _folder.Write("inbox/isle/deaths/a.csv", Village.Deaths(1)),
            FileMode.Open,
            FileAccess.ReadWrite,
            FileShare.None
        );
        using Launch first = new(_folder, ["run", "--Ingest:Retries=12"]);
        await first.WaitForAsync("Waiting for isle/deaths/a.csv");

        Outcome second = await Launch.RunAsync(_folder, "run");
        Outcome stopped = await first.TerminateAsync();

        Assert.Equal((1, 1), (second.ExitCode, stopped.ExitCode));
        Assert.Contains("Another run is at work", second.Errors);
        Assert.Contains("Stopped before the end", stopped.Errors);
        Assert.False(Path.Exists(_folder.PathOf("data/latest")));
    }
}
