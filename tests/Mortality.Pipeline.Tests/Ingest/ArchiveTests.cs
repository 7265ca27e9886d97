using Mortality.Validation.Review;

namespace Mortality.Pipeline.Tests.Ingest;

public sealed class ArchiveTests : IDisposable
{
    private const string Zip = "isle/deaths/all.zip";

    private readonly Desk _desk = new();

    public ArchiveTests() => Put(Zipped.Texts(("a.csv", Village.Deaths(1)), ("b.csv", Village.Deaths(2))));

    public void Dispose() => _desk.Dispose();

    [Fact]
    public async Task A_reissue_replaces_the_members_and_only_new_ones_are_read()
    {
        await _desk.RunAsync();
        Put(Zipped.Texts(("a.csv", Village.Deaths(1)), ("c.csv", Village.Deaths(3))));

        RunResult result = await _desk.RunAsync();

        Assert.Equal(["d1", "d3"], _desk.DeathIds());
        Assert.Equal(1, result.FilesRead);
        Assert.Empty(result.Departed);
    }

    [Fact]
    public async Task A_bad_member_keeps_its_earlier_version_and_stops_no_other()
    {
        await _desk.RunAsync();
        Put(Zipped.Damage(Zipped.Texts(("a.csv", Village.Deaths(4)), ("b.csv", Village.Deaths(5))), "d4,"));

        RunResult result = await _desk.RunAsync();

        Assert.Equal($"{Zip}/a.csv", Assert.Single(result.Manifest.Refused).Path);
        Assert.Equal(["d1", "d5"], _desk.DeathIds());
    }

    [Fact]
    public async Task A_reissue_that_gives_nothing_ends_nothing()
    {
        await _desk.RunAsync();
        Put(Zipped.Texts(("c.csv", "Dear colleague")));

        Assert.Single((await _desk.RunAsync()).Manifest.Refused);
        Assert.Equal(["d1", "d2"], _desk.DeathIds());
    }

    [Fact]
    public async Task A_mapping_is_no_extract_and_a_change_to_it_reads_the_file_again()
    {
        _desk.Put("isle/deaths/odd.csv", "K1,K2,surname,birth_date,death_date\nx1,x2,Hespel,1890-05-05,1985-06-01\n");
        _desk.Put("isle/deaths/odd.csv.mapping.json", """{ "id": "K1" }""");
        Assert.Empty((await _desk.RunAsync()).Manifest.Refused);
        Assert.Equal(["d1", "d2", "x1"], _desk.DeathIds());

        _desk.Put("isle/deaths/odd.csv.mapping.json", """{ "id": "K2" }""");
        Assert.Equal(1, (await _desk.RunAsync()).FilesRead);
        Assert.Equal(["d1", "d2", "x2"], _desk.DeathIds());
    }

    private void Put(byte[] zip) => _desk.Folder.Write($"inbox/{Zip}", zip);
}
