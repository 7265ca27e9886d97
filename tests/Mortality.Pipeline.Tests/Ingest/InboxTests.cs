using Mortality.Pipeline.Releases;
using Mortality.Validation.Review;

namespace Mortality.Pipeline.Tests.Ingest;

public sealed class InboxTests : IDisposable
{
    private readonly Desk _desk = new();

    public InboxTests() => _desk.Put("isle/deaths/a.csv", Village.Deaths(1, 2));

    public void Dispose() => _desk.Dispose();

    [Fact]
    public async Task A_run_changes_nothing_in_the_inbox()
    {
        _desk.Put("isle/deaths/empty.csv", "");
        _desk.Put("isle/births/b.csv", Village.Births(1));
        _desk.Put("isle/population.json", "{}");
        (string, DateTime, string)[] Listing() =>
            [
                .. Directory
                    .GetFileSystemEntries(_desk.Settings["Study:Inbox"], "*", SearchOption.AllDirectories)
                    .Order()
                    .Select(path =>
                        (path, File.GetLastWriteTimeUtc(path), File.Exists(path) ? File.ReadAllText(path) : null)
                    ),
            ];
        (string, DateTime, string)[] before = Listing();

        await _desk.RunAsync();

        Assert.Equal(before, Listing());
    }

    [Fact]
    public async Task Leftovers_are_skipped_in_silence_and_misplaced_files_are_named()
    {
        string[] leftovers =
        [
            "isle/deaths/.hidden",
            "isle/deaths/~$a.csv",
            "isle/deaths/b.csv.part",
            "isle/deaths/README.md",
            "__MACOSX/deaths/c.csv",
        ];
        string[] misplaced = ["top.csv", "isle/loose.csv", "isle/death/d.csv", "stray/notes.txt"];
        Array.ForEach([.. leftovers, .. misplaced], path => _desk.Put(path, Village.Deaths(9)));
        _desk.Put("isle/Deaths/1985/b.csv", Village.Deaths(3));

        Manifest manifest = (await _desk.RunAsync()).Manifest;

        Assert.Equal(["d1", "d2", "d3"], _desk.DeathIds());
        Assert.Equal("isle", Assert.Single(manifest.Populations).Name);
        Assert.Equal(
            ["top.csv", "isle/death", "isle/loose.csv", "stray/notes.txt"],
            manifest.Notices.Select(notice => notice.Split(" was not read")[0])
        );
    }

    [Fact]
    public async Task Bad_rows_and_refused_files_are_listed_and_the_rest_goes_on()
    {
        _desk.Put(
            "isle/deaths/b.csv",
            Village.Deaths(3)
                + "d4,Orvel\n\nd5,Tassin,Zélie,F,1890-01-05,\nd6,Tassin,Zélie,F,,1985-06-01\nd7,Lumeau,Zélie,F,1890-02-30,1985-06-01\n"
        );
        _desk.Put("isle/counts/c.csv", Village.Deaths(8));

        await _desk.RunAsync();

        Assert.Equal(["d1", "d2", "d3", "d7"], _desk.DeathIds());
        Assert.Collection(
            _desk.Table("rejected.csv"),
            Problem("isle/counts/c.csv", "0", "the whole file was refused"),
            Problem("isle/deaths/b.csv", "3", "fields"),
            Problem("isle/deaths/b.csv", "5", "year of death"),
            Problem("isle/deaths/b.csv", "6", "year of birth")
        );
        Problem("isle/deaths/b.csv", "7", "1890-02-30")(Assert.Single(_desk.Table("warnings.csv")));
    }

    [Fact]
    public async Task Every_row_is_rejected_a_duplicate_excluded_or_included()
    {
        _desk.Put(
            "isle/population.json",
            """{ "deathsFrom": "1970-01-01", "deathsTo": "2020-12-31", "territory": "belgium" }"""
        );
        _desk.Put(
            "isle/deaths/b.csv",
            Village.Deaths(2, 3)
                + "d4,Orvel\nd5,Tassin,Berthe,F,1950-01-01,1985-06-01\nd6,Lumeau,Côme,,1890-05-05,1985-06-01\n"
        );
        _desk.Put(
            "isle/deaths/c.csv",
            "id,sex,birth_date,birth_place,death_date\nd7,F,1890-01-01,Turin (Italie),1985-06-01\n"
        );
        _desk.Put("isle/births/b.csv", Village.Births(1, 2, 40) + "b9,,,F,1890-01-09\n");

        Dictionary<string, InputSummary> files = (await _desk.RunAsync())
            .Manifest.Populations[0]
            .Inputs.ToDictionary(input => input.File);

        static string Account(params InputSummary[] inputs) =>
            $"{inputs.Sum(i => i.Rows)} = {inputs.Sum(i => i.Rejected)} rejected, "
            + $"{inputs.Sum(i => i.Duplicates)} duplicate, {inputs.Sum(i => i.Included)} included, "
            + string.Join(", ", inputs.SelectMany(i => i.Excluded).Select(reason => $"{reason.Value} {reason.Key}"));
        Assert.Equal(
            "7 = 1 rejected, 1 duplicate, 3 included, 1 below_min_age, 1 sex_unknown",
            Account(files["isle/deaths/a.csv"], files["isle/deaths/b.csv"])
        );
        Assert.Equal(
            "1 = 0 rejected, 0 duplicate, 0 included, 1 born_outside_territory",
            Account(files["isle/deaths/c.csv"])
        );
        Assert.Equal("4 = 1 rejected, 0 duplicate, 2 included, 1 matches_no_case", Account(files["isle/births/b.csv"]));
        Assert.Equal(3, _desk.Table("isle/people.csv").Count);
    }

    [Theory]
    [InlineData("Study:Inbox", "nowhere", "no inbox folder")]
    [InlineData("Study:Inbox", "inbox/isle", "the folder above it")]
    [InlineData("Study:Data", "inbox/data", "inside the inbox")]
    [InlineData("Study:Data", "inbox", "inside the inbox")]
    [InlineData("Study:Data", "notes.txt", "is a file")]
    public async Task A_wrong_folder_is_refused_before_anything_is_written(string setting, string path, string advice)
    {
        _desk.Folder.Write("notes.txt", "");
        _desk.Settings[setting] = _desk.Folder.PathOf(path);

        Assert.Contains(advice, (await Assert.ThrowsAsync<SettingsException>(() => _desk.RunAsync())).Message);
        Assert.Equal(2, Directory.GetFiles(_desk.Folder.Root, "*", SearchOption.AllDirectories).Length);
    }

    private static Action<Dictionary<string, string>> Problem(string file, string line, string cause) =>
        row =>
        {
            Assert.Equal((file, line), (row["file"], row["line"]));
            Assert.Contains(cause, row["reason"]);
        };
}
