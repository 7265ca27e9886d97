using System.Text.RegularExpressions;
using Mortality.Pipeline.Releases;
using Mortality.Validation.Review;

namespace Mortality.Pipeline.Tests.Incremental;

public sealed class EffortTests : IDisposable
{
    private readonly Desk _desk = new() { Settings = { ["Estimation:Simulations"] = "0" } };

    public EffortTests()
    {
        _desk.Put("isle/births/a.csv", Village.Births(Enumerable.Range(1, 70)));
        _desk.Put("isle/deaths/a.csv", Village.Deaths(Enumerable.Range(1, 60)));
    }

    public void Dispose() => _desk.Dispose();

    [Fact]
    public async Task A_few_new_deaths_are_all_that_is_linked_and_judged_and_another_population_is_left_alone()
    {
        _desk.Put("vale/deaths/a.csv", Village.Deaths(1, 2));
        await _desk.RunAsync();
        Assert.True(
            _desk.Said("isle: linking 60 deaths")
                && _desk.Said("isle: judging 60 of 60")
                && _desk.Said("vale: judging 2 of 2")
        );
        string[] vale = _desk.FiveFiles("vale");

        _desk.Put("isle/deaths/b.csv", Village.Deaths(61, 62, 63));
        await _desk.RunAsync();

        Assert.Contains("isle: linking 3 deaths to 70 births", _desk.Messages);
        Assert.Contains("isle: judging 3 of 63 cases, selecting cohorts and fitting", _desk.Messages);
        Assert.DoesNotContain(_desk.Messages, message => Regex.IsMatch(message, "^vale: (?!ingest)"));
        Assert.Equal(vale, _desk.FiveFiles("vale"));
    }

    [Fact]
    public async Task New_births_settle_an_old_unverified_case()
    {
        _desk.Put("isle/deaths/old.csv", Village.DeathsHeader + "old,Valdorne,Perpétue,F,1876-03-10,1985-06-01\n");
        string Verdict() => _desk.Table("isle/cases.csv").Single(row => row["death_id"] == "old")["verdict"];
        await _desk.RunAsync();
        Assert.Equal("unverified", Verdict());

        _desk.Put("isle/births/b.csv", Village.Births() + "found,Valdorne,Perpétue,F,1876-03-10\n");
        await _desk.RunAsync();

        Assert.False(_desk.Said("learning the"));
        Assert.Equal("confirmed", Verdict());
    }

    [Fact]
    public async Task New_or_reissued_births_redo_only_the_searches_that_they_touch()
    {
        const string Found = "found,Valdorne,Perpétue,F,1876-03-10\n";
        _desk.Put("isle/deaths/old.csv", Village.DeathsHeader + "old,Valdorne,Perpétue,F,1876-03-10,1985-06-01\n");
        string BirthOf(string death) =>
            _desk.Table("isle/cases.csv").Single(row => row["death_id"] == death)["birth_id"];
        await _desk.RunAsync();

        // Its name comes first, so that every other birth gets another number.
        _desk.Put("isle/births/0.csv", Village.Births() + Found);
        await _desk.RunAsync();

        Assert.Contains("isle: linking 1 deaths to 71 births", _desk.Messages);
        Assert.Equal(("found", "b7"), (BirthOf("old"), BirthOf("d7")));

        _desk.Put("isle/births/a.csv", Village.Births(Enumerable.Range(1, 70).Reverse()));
        _desk.Put("isle/births/0.csv", Village.Births() + Found.Replace("found", "again", StringComparison.Ordinal));
        await _desk.RunAsync();

        Assert.Contains("isle: linking 1 deaths to 71 births", _desk.Messages);
        Assert.Equal(("again", "b7"), (BirthOf("old"), BirthOf("d7")));
    }

    [Fact]
    public async Task A_marriage_that_arrives_later_gives_a_widow_her_birth()
    {
        _desk.Put(
            "isle/deaths/old.csv",
            "id,surname,given_names,sex,age,death_date,spouse_name\nold,Quervalle,Aglaé,F,95,1985-06-01,Firmin "
                + "Quervalle\n"
        );
        _desk.Put("isle/births/b.csv", Village.Births() + "herself,Valdorne,Aglaé,F,1890-03-20\n");
        string Birth() =>
            _desk.Table("isle/links.csv").Single(row => row["death_id"] == "old") is var link
            && link["status"] == "linked"
                ? link["birth_id"]
                : null;
        await _desk.RunAsync();
        Assert.Null(Birth());

        _desk.Put(
            "isle/evidence/a.csv",
            "kind,date,surname,given_names,sex,spouse_name\nmarriage,1913-04-08,Valdorne,Aglaé,F,Firmin Quervalle\n"
        );
        await _desk.RunAsync();

        Assert.Equal("herself", Birth());
    }

    [Theory]
    [InlineData("deleted")]
    [InlineData("halved")]
    [InlineData("emptied")]
    public async Task A_damaged_cache_is_mended_by_the_second_run_and_never_changes_a_result(string damage)
    {
        string work = Path.Combine(_desk.Settings["Study:Data"], "work");
        await _desk.RunAsync();
        Dictionary<string, byte[]> caches = Directory
            .GetFiles(work, "*", SearchOption.AllDirectories)
            .ToDictionary(path => path, File.ReadAllBytes);
        _desk.Put("isle/deaths/b.csv", Village.Deaths(61, 62));
        await _desk.RunAsync();
        string[] expected = Files();

        List<string> unmended = [];
        foreach ((string path, byte[] bytes) in caches)
        {
            // As on the eve of the second night, so that the run needs every cache.
            Directory.Delete(work, recursive: true);
            caches
                .Where(cache => cache.Key != path)
                .ToList()
                .ForEach(cache => _desk.Folder.Write(cache.Key, cache.Value));
            if (damage != "deleted")
            {
                _desk.Folder.Write(path, damage == "halved" ? bytes[..(bytes.Length / 2)] : []);
            }

            new ReleaseStore(_desk.Settings["Study:Data"]).MarkOutdated();
            RunResult result = await _desk.RunAsync();
            result = result.Manifest.Failures is [] || damage == "deleted" ? result : await _desk.RunAsync();

            Assert.True(result.IsNew || result.Manifest.Failures.Count > 0);
            Assert.Equal(expected, Files());
            unmended.AddRange(
                result.Manifest.Failures.Select(failure =>
                    $"{Path.GetExtension(path)} in {Path.GetDirectoryName(Path.GetRelativePath(work, path))}: "
                    + $"{failure.Cause}"
                )
            );
        }

        Assert.True(caches.Count >= 10);
        Assert.True(unmended.Count == 0, string.Join('\n', unmended));
    }

    private string[] Files() =>
        [
            .. Directory
                .GetFiles(_desk.Latest("isle"), "*", SearchOption.AllDirectories)
                .Order(StringComparer.Ordinal)
                .Select(File.ReadAllText),
        ];
}
