using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Settings;
using Mortality.Validation.Review;

namespace Mortality.Pipeline.Tests.Releases;

public sealed class ReleaseStoreTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly ReleaseStore _releases;
    private readonly ReleaseRetention _keeper;

    public ReleaseStoreTests()
    {
        _releases = new ReleaseStore(_folder.Root);
        _keeper = new ReleaseRetention(_releases);
    }

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    private int[] Days =>
        [.. _keeper.All().Select(release => (release.Manifest.PublishedAt - MadeUpReleases.NewYear).Days)];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(0, 0, new[] { 40, 30, 20, 10, 0 })]
    [InlineData(2, 0, new[] { 40, 30, 10 })]
    [InlineData(0, 1, new[] { 40, 10 })]
    [InlineData(1, 25, new[] { 40, 30, 20, 10 })]
    [InlineData(3, 1, new[] { 40, 30, 20, 10 })]
    public void Pruning_keeps_what_either_rule_keeps_and_the_pinned(int last, int days, int[] kept)
    {
        string[] folders = [.. Enumerable.Range(0, 5).Select(n => _releases.Put(10 * n))];
        _keeper.Pin(Path.GetFileName(folders[0]));
        _keeper.Pin(Path.GetFileName(folders[1]));
        _keeper.Unpin(Path.GetFileName(folders[0]));

        IReadOnlyList<string> removed = _releases.Prune(
            new ReleaseSettings { KeepLast = last, KeepDays = days },
            MadeUpReleases.NewYear.AddDays(45)
        );

        Assert.Equal(kept, Days);
        Assert.Equal(5 - kept.Length, removed.Count);
        Assert.Equal(kept.Length, Directory.GetDirectories(_releases.Root).Length);
    }

    [Fact]
    public void Pruning_spares_a_latest_made_after_the_clock_went_back_and_folders_that_are_not_releases()
    {
        Directory.Move(_releases.Put(1), Path.Combine(_releases.Root, "for-the-paper"));
        string notes = _folder.Write("releases/notes/a.txt", "mine");
        _releases.Put(8);
        _releases.Put(9);
        _releases.Put(2);

        Assert.Equal(
            ["2030-01-09T000000Z"],
            _releases.Prune(new ReleaseSettings { KeepLast = 1 }, MadeUpReleases.NewYear)
        );
        Assert.True(File.Exists(notes));
        Assert.Equal("2030-01-03T000000Z", _releases.LatestManifest().Release);
    }

    [Fact]
    public void A_removal_that_was_cut_short_is_ended_unless_the_release_was_pinned_meanwhile()
    {
        string pinned = _releases.Put(0);
        _releases.Put(1);
        _keeper.Pin(Path.GetFileName(pinned));
        Directory.Move(pinned, Path.Combine(_releases.Root, $".removing-{Path.GetFileName(pinned)}"));
        _folder.Write("releases/.removing-2029-01-01T000000Z/isle/cases.csv", "half");

        _releases.Prune(new ReleaseSettings(), MadeUpReleases.NewYear);

        Assert.Equal([1, 0], Days);
        Assert.Equal(2, Directory.GetDirectories(_releases.Root).Length);
    }

    [Fact]
    public void Missing_altered_and_extra_files_are_each_named()
    {
        string release = _releases.Put(0, ("a.csv", "1"), ("isle/b.csv", "2"), ("isle/c.csv", "3"));
        Assert.Empty(ReleaseCheck.Mismatches(release, _releases.LatestManifest(), Token));

        File.Move(Path.Combine(release, "a.csv"), Path.Combine(release, "isle", ".d.csv"));
        _folder.Write("latest/isle/c.csv", "4");

        Assert.Equal(
            [new("a.csv", Fault.Missing), new("isle/.d.csv", Fault.Extra), new Mismatch("isle/c.csv", Fault.Altered)],
            ReleaseCheck.Mismatches(release, _releases.LatestManifest(), Token)
        );
    }

    [Theory]
    [InlineData(ReleaseCheck.LargeFileBytes, -1, true)]
    [InlineData(ReleaseCheck.LargeFileBytes, 1, false)]
    [InlineData(100, -1, false)]
    public void The_nightly_check_trusts_only_a_large_file_older_than_the_manifest_and_verifying_trusts_none(
        int bytes,
        int hoursLater,
        bool trusted
    )
    {
        string release = _releases.Put(0, ("cases.csv", new string('a', bytes)));
        File.SetLastWriteTimeUtc(
            _folder.Write("latest/cases.csv", new string('b', bytes)),
            DateTime.UtcNow.AddHours(hoursLater)
        );

        Assert.Equal(trusted, _releases.IsIntact(_releases.LatestManifest()));
        Assert.Single(ReleaseCheck.Mismatches(release, _releases.LatestManifest(), Token));
    }

    [Fact]
    public async Task A_reader_meets_a_whole_latest_throughout_publishing()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows cannot swap a link in one step.");
        _releases.Put(0, ("a.csv", "0"));
        var publishing = Task.Run(
            () => Enumerable.Range(1, 20).Select(day => _releases.Put(day, ("a.csv", $"{day}"))).Last(),
            Token
        );

        do
        {
            string folder = _releases.LatestFolder();
            Assert.Empty(ReleaseCheck.Mismatches(folder, ReleaseStore.ManifestIn(folder), Token));
        } while (!publishing.IsCompleted);

        Assert.Equal(await publishing, _releases.LatestFolder());
    }

    [Theory]
    [InlineData("drafting")]
    [InlineData("linked")]
    [InlineData("copying")]
    [InlineData("between the renames")]
    [InlineData("clearing up")]
    public void What_a_kill_inside_publishing_leaves_is_mended_by_the_next(string moment)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The states are laid out with links.");
        string first = _releases.Put(0, ("a.csv", "0"));
        _ = moment switch
        {
            "drafting" => _folder.Write("releases/.draft/a.csv", "half"),
            "linked" => Directory.CreateSymbolicLink(_folder.PathOf("latest.next"), first).Name,
            "copying" => _folder.Write("latest.next/a.csv", "half"),
            _ => _folder.Write("latest.previous/a.csv", "old"),
        };
        if (moment == "between the renames")
        {
            Directory.Move(_releases.Latest, _folder.PathOf("latest.next"));
        }

        _releases.Check();
        Assert.Equal(first, _releases.PreviousFolder());
        _releases.Put(1, ("a.csv", "1"));

        Assert.Equal("1", File.ReadAllText(_folder.PathOf("latest/a.csv")));
        Assert.Equal(
            ["latest", "releases"],
            Directory.GetFileSystemEntries(_folder.Root).Select(Path.GetFileName).Order()
        );
        Assert.All(_keeper.All(), release =>
            Assert.Empty(ReleaseCheck.Mismatches(release.Folder, release.Manifest, Token))
        );
        Assert.Equal([1, 0], Days);
    }

    [Fact]
    public async Task Inputs_are_checked_inside_archives_too()
    {
        using Desk desk = new();
        string edited = desk.Put("isle/deaths/a.csv", Village.Deaths(1));
        string gone = desk.Put("isle/deaths/b.csv", Village.Deaths(2));
        desk.Folder.Write(
            "inbox/isle/deaths/c.zip",
            Zipped.Texts(("x.csv", Village.Deaths(3)), ("y.csv", Village.Deaths(4)))
        );
        Manifest manifest = (await desk.RunAsync()).Manifest;
        Assert.Empty(new InputCheck(desk.StudySettings).Mismatches(manifest, Token));

        File.AppendAllText(edited, Village.Death(5));
        File.Delete(gone);
        desk.Folder.Write(
            "inbox/isle/deaths/c.zip",
            Zipped.Texts(("x.csv", Village.Deaths(3)), ("y.csv", Village.Deaths(6)))
        );

        Assert.Equal(
            [
                new("isle/deaths/a.csv", Fault.InputAltered),
                new("isle/deaths/b.csv", Fault.InputMissing),
                new Mismatch("isle/deaths/c.zip/y.csv", Fault.InputAltered),
            ],
            new InputCheck(desk.StudySettings).Mismatches(manifest, Token)
        );
    }
}
