using Mortality.Validation.Review;

namespace Mortality.Pipeline.Tests.Ingest;

public sealed class ReissueTests : IDisposable
{
    private readonly Desk _desk = new();
    private readonly string _file;

    public ReissueTests() => _file = _desk.Put("isle/deaths/a.csv", Village.Deaths(1, 2));

    public void Dispose() => _desk.Dispose();

    [Fact]
    public async Task A_file_is_known_by_its_content_whatever_its_date_or_name()
    {
        Assert.Equal(1, (await _desk.RunAsync()).FilesRead);
        File.SetLastWriteTimeUtc(_file, new DateTime(2001, 1, 1));
        _desk.Put("isle/deaths/old/copy.csv", Village.Deaths(1, 2));

        RunResult result = await _desk.RunAsync();

        Assert.False(_desk.Said("Reading"));
        Assert.Equal((0, 2), (result.FilesRead, Assert.Single(result.Manifest.Populations[0].Inputs).Rows));
        Assert.Equal(["d1", "d2"], _desk.DeathIds());
    }

    [Fact]
    public async Task A_reissue_replaces_its_path_and_can_be_reverted_without_reading_again()
    {
        await _desk.RunAsync();
        string[] original = _desk.FiveFiles("isle");
        DateTime written = File.GetLastWriteTimeUtc(_file);

        // Neither its length nor its date betrays it.
        _desk.Put("isle/deaths/a.csv", Village.Deaths(1, 2).Replace("d2,", "d3,", StringComparison.Ordinal));
        File.SetLastWriteTimeUtc(_file, written);
        await _desk.RunAsync();
        Assert.True(_desk.Said("isle/deaths/a.csv replaces"));
        Assert.Equal(["d1", "d3"], _desk.DeathIds());

        _desk.Put("isle/deaths/a.csv", Village.Deaths(1, 2));
        Assert.Equal(0, (await _desk.RunAsync()).FilesRead);
        Assert.Equal(original, _desk.FiveFiles("isle"));
    }

    [Theory]
    [InlineData("")]
    [InlineData(Village.DeathsHeader)]
    [InlineData(Village.DeathsHeader + "d1,Orvel,Zélie,F,1890-01-01,\n")]
    [InlineData(Village.DeathsHeader + "d1,Orvel\nd2,Tassin\n")]
    public async Task A_ruined_reissue_is_refused_and_the_earlier_version_stays(string ruin)
    {
        await _desk.RunAsync();
        _desk.Put("isle/deaths/a.csv", ruin);

        RunResult result = await _desk.RunAsync();

        Assert.EndsWith("the version read earlier stays in the study", Assert.Single(result.Manifest.Refused).Reason);
        Assert.Equal(["d1", "d2"], _desk.DeathIds());
    }

    [Fact]
    public async Task A_file_that_leaves_stays_in_the_study_and_is_named()
    {
        await _desk.RunAsync();
        File.Delete(_file);
        _desk.Put("isle/deaths/b.csv", Village.Deaths(3));

        RunResult result = await _desk.RunAsync();

        Assert.Equal(["d1", "d2", "d3"], _desk.DeathIds());
        Assert.Equal(["isle/deaths/a.csv"], result.Departed);
    }

    [Fact]
    public async Task A_renamed_file_has_not_left()
    {
        await _desk.RunAsync();
        File.Move(_file, _desk.Folder.PathOf("inbox/isle/deaths/b.csv"));

        Assert.Empty((await _desk.RunAsync()).Departed);
    }

    [Fact]
    public async Task A_population_that_leaves_keeps_its_records_and_its_settings()
    {
        _desk.Put("isle/population.json", """{ "minAge": 96 }""");
        await _desk.RunAsync();
        string[] before = _desk.FiveFiles("isle");
        Directory.Delete(_desk.Folder.PathOf("inbox/isle"), recursive: true);

        await _desk.RunAsync(retrain: true);

        Assert.Equal(before, _desk.FiveFiles("isle"));
        Assert.Equal(["below_min_age", "below_min_age"], _desk.Table("isle/cases.csv").Select(row => row["reason"]));
    }

    [Fact]
    public async Task A_change_of_date_order_reads_the_same_bytes_again()
    {
        _desk.Put("isle/deaths/a.csv", Village.DeathsHeader + "d1,Orvel,Zélie,F,07/03/1890,01/06/1985\n");
        Assert.Single((await _desk.RunAsync()).Manifest.Refused);

        foreach ((string order, string born) in new[] { ("day-first", "1890-03-07"), ("month-first", "1890-07-03") })
        {
            _desk.Put("isle/population.json", $$"""{ "dateOrder": "{{order}}" }""");
            await _desk.RunAsync();
            Assert.Equal(born, Assert.Single(_desk.Table("isle/cases.csv"))["birth_date"]);
        }
    }
}
