using System.Security.Cryptography;
using System.Text.Json.Nodes;
using Mortality.Domain.Documents;
using Mortality.Pipeline.Cache;
using Mortality.Pipeline.Tests;
using Mortality.Storage.Review;

namespace Mortality.Cli.Tests;

public sealed class RecoveryTests : IDisposable
{
    private static readonly string[] Run = ["run", "--Estimation:Simulations=0"];

    // The kill falls in what follows the line, and each of these is followed by writing: records, searches, cases,
    // files, the edition, the release.
    private static readonly string[] Stages =
    [
        "Reading isle/",
        "merge took",
        "dossiers took",
        "cohorts took",
        "fits took",
        "Publishing release",
    ];

    private readonly Desk _desk = NewDesk();

    public void Dispose() => _desk.Dispose();

    [Fact]
    public async Task Runs_killed_stage_by_stage_leave_a_whole_release_and_the_next_ends_as_an_undisturbed_one()
    {
        using Desk calm = NewDesk();
        await Task.WhenAll(_desk.RunAsync(), calm.RunAsync());
        foreach ((int night, string stage) in Stages.Index())
        {
            // So that every stage has work, however far the run before got.
            Array.ForEach([_desk, calm], desk => desk.Put($"isle/deaths/{night}.csv", Village.Deaths(201 + night)));
            using (Launch killed = new(_desk.Folder, [.. Run, "--Logging:LogLevel:Mortality=Debug"]))
            {
                await killed.WaitForAsync(stage);
            }

            AssertLatestIsWhole();
        }

        Outcome last = await Launch.RunAsync(_desk.Folder, Run);
        await calm.RunAsync();

        Assert.Equal(0, last.ExitCode);
        AssertLatestIsWhole();
        Assert.Equal(calm.FiveFiles("isle"), _desk.FiveFiles("isle"));
        Assert.Equal([206, 220, 206, 206], RowCounts(calm));
        Assert.Equal(RowCounts(calm), RowCounts(_desk));
    }

    [Theory]
    [InlineData(false, 1)]
    [InlineData(true, 2)]
    public async Task A_population_that_fails_keeps_its_files_spares_the_other_and_mends_once_the_cause_is_gone(
        bool inSettings,
        int exitCode
    )
    {
        _desk.Put("vale/deaths/a.csv", Village.Deaths(1));
        await _desk.RunAsync();
        string[] before = _desk.FiveFiles("isle");
        string cause = inSettings ? _desk.Put("isle/population.json", """{ "minAge": "old" }""") : BlockCaches("isle");
        _desk.Put("isle/deaths/b.csv", Village.Deaths(201));
        _desk.Put("vale/deaths/b.csv", Village.Deaths(2));

        Outcome failed = await Launch.RunAsync(_desk.Folder, Run);

        Assert.Equal(exitCode, failed.ExitCode);
        AssertLatestIsWhole();
        Assert.Equal(before, _desk.FiveFiles("isle"));
        Assert.Equal(2, _desk.Table("vale/cases.csv").Count);
        Assert.Contains("isle</span> could not be analysed", File.ReadAllText(_desk.Latest("report.html")));
        Assert.Matches(
            "(?i)failed.*isle: ",
            (await Launch.RunAsync(_desk.Folder, "status")).Output.ReplaceLineEndings(" ")
        );

        File.Delete(cause);

        Assert.Empty((await _desk.RunAsync()).Manifest.Failures);
        Assert.Equal(201, _desk.DeathIds().Length);
        Assert.DoesNotContain("could not be analysed", File.ReadAllText(_desk.Latest("report.html")));
    }

    private static Desk NewDesk()
    {
        Desk desk = new() { Settings = { ["Estimation:Simulations"] = "0" } };
        desk.Put("isle/births/a.csv", Village.Births(Enumerable.Range(1, 220)));
        desk.Put("isle/deaths/a.csv", Village.Deaths(Enumerable.Range(1, 200)));
        return desk;
    }

    private static int[] RowCounts(Desk desk) =>
        desk.Database.Use<int[]>(
            db =>
                [
                    db.Set<DeathRecord>().Count(),
                    db.Set<BirthRecord>().Count(),
                    db.Set<StoredCase>().Count(),
                    db.Set<StoredCaseDetail>().Count(),
                ],
            TestContext.Current.CancellationToken
        );

    private string BlockCaches(string population)
    {
        string folder = WorkFolder
            .In(_desk.Settings["Study:Data"], _desk.Database, _desk)
            .Folder("populations")
            .PathOf(population);
        Directory.Delete(folder, recursive: true);
        return _desk.Folder.Write(folder, "in the way");
    }

    private void AssertLatestIsWhole()
    {
        JsonObject outputs = JsonNode.Parse(File.ReadAllText(_desk.Latest("manifest.json")))["outputs"].AsObject();
        Assert.True(outputs.ContainsKey("isle/cases.csv"));
        Assert.All(outputs, output =>
            Assert.Equal(
                (string)output.Value,
                Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(_desk.Latest(output.Key))))
            )
        );
    }
}
