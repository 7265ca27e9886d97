using System.Security.Cryptography;
using System.Text.Json.Nodes;
using Mortality.Storage;
using Mortality.Validation.Review;

namespace Mortality.Pipeline.Tests.Publishing;

public sealed class ReleaseTests : IDisposable
{
    private readonly Desk _desk = new();

    public ReleaseTests() => _desk.Put("isle/deaths/a.csv", Village.Deaths(1, 2));

    public void Dispose() => _desk.Dispose();

    [Fact]
    public async Task The_manifest_holds_the_hash_of_every_other_file_and_no_file_holds_a_name()
    {
        _desk.Put(
            "isle/population.json",
            """{ "deathsFrom": "1970-01-01", "deathsTo": "2020-12-31", "validateFromAge": 90 }"""
        );
        _desk.Put("isle/deaths/b.csv", Village.Deaths(3) + "d4,Orvel\nd5,Tassin,Berthe,F,Lumeau,1985-06-01\n");
        _desk.Put("isle/births/b.csv", Village.Births(1, 2));

        await _desk.RunAsync();

        Dictionary<string, string> hashes = Hashes();
        Assert.All(hashes.Keys, file =>
            Assert.DoesNotContain(Village.Names, File.ReadAllText(_desk.Latest(file)).Contains)
        );
        Assert.True(hashes.Remove("manifest.json"));
        Assert.Equal(
            hashes,
            JsonNode
                .Parse(File.ReadAllText(_desk.Latest("manifest.json")))["outputs"]
                .AsObject()
                .ToDictionary(file => file.Key, file => (string)file.Value)
        );
        Assert.Equal("isle/deaths/b.csv:2", Assert.Single(_desk.Table("isle/review.csv"))["death_source"]);
    }

    [Fact]
    public async Task A_run_with_nothing_new_publishes_nothing()
    {
        await _desk.RunAsync();
        Dictionary<string, string> before = Hashes();

        Assert.False((await _desk.RunAsync()).IsNew);

        Assert.Equal(before, Hashes());
        Assert.Single(Directory.GetDirectories(_desk.Folder.PathOf("data/releases")));
    }

    [Fact]
    public async Task A_changed_setting_publishes_beside_the_earlier_release()
    {
        string first = (await _desk.RunAsync()).Manifest.Release;
        _desk.Settings["Validation:RecordYears"] = "94";

        await _desk.RunAsync();

        Assert.Contains("beyond_record", _desk.Table("isle/cases.csv")[0]["flags"]);
        Assert.DoesNotContain(
            "beyond_record",
            File.ReadAllText(_desk.Folder.PathOf($"data/releases/{first}/isle/cases.csv"))
        );
    }

    [Theory]
    [InlineData("latest/isle/cases.csv")]
    [InlineData("latest/manifest.json")]
    public async Task A_release_that_was_saved_over_is_made_again(string file)
    {
        await _desk.RunAsync();
        _desk.Folder.Write($"data/{file}", "edited");

        Assert.True((await _desk.RunAsync()).IsNew);
        Assert.Equal(["d1", "d2"], _desk.DeathIds());
    }

    [Fact]
    public async Task A_latest_whose_release_was_deleted_is_replaced()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making a link needs a privilege there.");
        Directory.CreateDirectory(_desk.Settings["Study:Data"]);
        Directory.CreateSymbolicLink(_desk.Folder.PathOf("data/latest"), "releases/2001-01-01T000000Z");

        await _desk.RunAsync();

        Assert.Equal(["d1", "d2"], _desk.DeathIds());
    }

    [Fact]
    public async Task A_latest_that_became_a_plain_folder_when_the_data_was_copied_is_replaced()
    {
        string release = (await _desk.RunAsync()).Manifest.Release;
        Directory.Delete(_desk.Folder.PathOf("data/latest"), recursive: true);
        Directory.Move(_desk.Folder.PathOf($"data/releases/{release}"), _desk.Folder.PathOf("data/latest"));
        _desk.Put("isle/deaths/b.csv", Village.Deaths(3));

        await _desk.RunAsync();

        Assert.Equal(["d1", "d2", "d3"], _desk.DeathIds());
    }

    [Fact]
    public async Task A_folder_of_the_users_own_called_latest_is_not_replaced()
    {
        string thesis = _desk.Folder.Write("data/latest/thesis.txt", "Chapter 1");

        await Assert.ThrowsAsync<SettingsException>(() => _desk.RunAsync());

        Assert.Equal("Chapter 1", File.ReadAllText(thesis));
    }

    [Theory]
    [InlineData("Reading")]
    [InlineData("judging")]
    [InlineData("Publishing")]
    public async Task A_stopped_run_leaves_latest_whole_and_the_next_takes_up_its_work(string stage)
    {
        await _desk.RunAsync();
        Dictionary<string, string> before = Hashes();
        _desk.Put("isle/deaths/b.csv", Village.Deaths(3));
        using CancellationTokenSource stop = new();
        _desk.OnMessage = message =>
        {
            if (message.Contains(stage, StringComparison.Ordinal))
            {
                stop.Cancel();
            }
        };

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => _desk.RunAsync(stop: stop));
        Assert.Equal(before, Hashes());

        await _desk.RunAsync();
        Assert.Equal(["d1", "d2", "d3"], _desk.DeathIds());
        Assert.Equal(2, Directory.GetDirectories(_desk.Folder.PathOf("data/releases")).Length);
        Assert.Equal(
            [RunOutcome.Published, RunOutcome.Stopped, RunOutcome.Published],
            new RunLog(_desk.Database).Latest(9).Select(run => run.Outcome)
        );
    }

    private Dictionary<string, string> Hashes() =>
        Directory
            .GetFiles(_desk.Latest(""), "*", SearchOption.AllDirectories)
            .ToDictionary(
                path => Path.GetRelativePath(_desk.Latest(""), path).Replace('\\', '/'),
                path => Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(path)))
            );
}
