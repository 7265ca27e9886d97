using System.IO.Compression;
using System.Text;
using Mortality.Domain.Documents;
using Mortality.Storage;
using Mortality.Validation.Review;

namespace Mortality.Pipeline.Tests.Ingest;

public sealed class FaultTests : IDisposable
{
    private readonly Intake _intake = new();

    public void Dispose() => _intake.Dispose();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_new_file_cut_in_mid_line_is_named_and_its_whole_copy_replaces_it(bool fixedWidth)
    {
        string whole = fixedWidth ? Insee(1) + Insee(2) + Insee(3) : Village.Deaths(1, 2, 3);

        Assert.Empty(_intake.Deliver(whole[..^(fixedWidth ? 100 : 20)]));
        Assert.True(_intake.Desk.Said($"ends in the middle of line {(fixedWidth ? 3 : 4)}"));
        Assert.Equal(2, _intake.DeathIds().Length);

        Assert.Empty(_intake.Deliver(whole));
        Assert.Equal(3, _intake.DeathIds().Length);
    }

    [Fact]
    public void No_cut_within_a_line_lets_a_copy_shrink_the_study()
    {
        string whole = Village.Deaths(1, 2, 3);
        _intake.Deliver(whole);

        // In the second row: before its line ending, in its last field, and in its middle.
        Assert.All([1, 4, 7, 9, 20], back =>
        {
            Assert.Contains(
                "mortality extracts withdraw 1",
                Assert.Single(_intake.Deliver(whole[..(Village.Deaths(1, 2).Length - back)])).Reason
            );
            Assert.Equal(["d1", "d2", "d3"], _intake.DeathIds());
        });
    }

    [Fact]
    public void A_prefix_is_accepted_once_the_earlier_version_is_withdrawn()
    {
        _intake.Deliver(Village.Deaths(1, 2, 3));
        Assert.Contains(
            "only the first 2 of the 3 rows",
            Assert.Single(_intake.Deliver(Village.Deaths(1, 2).TrimEnd())).Reason
        );

        _intake.Register.Withdraw("1", "Ada", null);

        Assert.Empty(_intake.Run());
        Assert.Equal(["d1", "d2"], _intake.DeathIds());
    }

    [Fact]
    public void A_prefix_that_ends_with_a_whole_line_is_a_reissue_with_a_warning()
    {
        _intake.Deliver(Village.Deaths(1, 2, 3));

        Assert.Empty(_intake.Deliver(Village.Deaths(1, 2)));
        Assert.True(_intake.Desk.Said("only the first 2 of its 3 rows"));
        Assert.Equal(["d1", "d2"], _intake.DeathIds());
    }

    [Fact]
    public void A_shorter_reissue_is_taken_if_it_differs_drops_no_record_or_was_there_before()
    {
        string[] versions =
        [
            Village.Deaths(1, 2) + "the end\n",
            Village.Deaths(1, 2),
            Village.Deaths(1, 2, 3),
            Village.Deaths(1, 2),
            Village.Deaths(1, 2, 3),
            Village.Deaths(1, 3),
        ];

        Assert.All(versions, version => Assert.Empty(_intake.Deliver(version)));
        Assert.Equal(["d1", "d3"], _intake.DeathIds());
    }

    [Theory]
    [InlineData("a.zip")]
    [InlineData("a.csv.gz")]
    public void A_cut_archive_is_refused_and_leaves_no_rows(string name)
    {
        byte[] Packed(string text) => name == "a.zip" ? Zipped.Texts(("a.csv", text)) : Gzipped(text);
        _intake.Desk.Folder.Write($"inbox/isle/deaths/{name}", Packed(Village.Deaths(1)));
        _intake.Run();
        byte[] longer = Packed(Village.Deaths(Enumerable.Range(1, 500)));
        _intake.Desk.Folder.Write($"inbox/isle/deaths/{name}", longer[..(longer.Length / 2)]);

        Assert.EndsWith("stays in the study", Assert.Single(_intake.Run()).Reason);
        Assert.Equal(["d1"], _intake.DeathIds());
        Assert.Equal(1, _intake.StoredDeaths());
    }

    [Fact]
    public void A_file_that_vanishes_after_the_scan_stops_no_other()
    {
        string vanishing = _intake.Desk.Put(Intake.File, Village.Deaths(1));
        _intake.Desk.Put("isle/deaths/b.csv", Village.Deaths(2));

        Assert.StartsWith("it vanished", Assert.Single(_intake.Run(afterScan: () => File.Delete(vanishing))).Reason);
        Assert.Equal(["d2"], _intake.DeathIds());
    }

    [Fact]
    public void The_rows_of_a_load_that_never_ended_are_cleared_though_nothing_is_new()
    {
        _intake.Deliver(Village.Deaths(1));
        Extract killed = new()
        {
            Population = "isle",
            Kind = RecordKind.Deaths,
            Sha256 = "aa",
            ReadWith = "",
            Bytes = 1,
            ReadAt = default,
        };
        IEnumerable<SourceRecord> rows = Enumerable
            .Range(1, 30_000)
            .Select(line => line > 20_001 ? throw new OperationCanceledException() : new DeathRecord { Line = line });
        Assert.Throws<OperationCanceledException>(() =>
            _intake.Store.Add(killed, rows, TestContext.Current.CancellationToken)
        );
        Assert.Equal(20_001, _intake.StoredDeaths());

        _intake.Run();

        Assert.Equal(1, _intake.StoredDeaths());
    }

    [Fact]
    public void A_failure_to_write_fails_the_run_and_is_not_held_against_the_file()
    {
        _intake.LargeFileBytes = 0;
        _intake.CopyRows = (_, rows) =>
            rows.Select<SourceRecord, SourceRecord>(_ => throw new IOException("No space left on device"));
        Assert.Contains(
            "No space left on device",
            Assert.Throws<StorageException>(() => _intake.Deliver(Village.Deaths(1))).Message
        );

        _intake.CopyRows = (_, rows) => rows;
        _intake.Execute(
            "CREATE TRIGGER NoRoom BEFORE INSERT ON Deaths BEGIN SELECT RAISE(ROLLBACK, "
                + "'database or disk is full'); END"
        );
        Assert.Contains("disk is full", Assert.Throws<StorageException>(() => _intake.Run()).Message);

        _intake.Execute("DROP TRIGGER NoRoom");
        Assert.Empty(_intake.Run());
        Assert.Equal(["d1"], _intake.DeathIds());
    }

    private static string Insee(int n) =>
        $"{"ORVEL*BERTHE/", -80}21890010{n}01004{"VAL-SEC", -60}1985060101004{n, -31}\n";

    private static byte[] Gzipped(string text)
    {
        using MemoryStream packed = new();
        using (GZipStream gzip = new(packed, CompressionLevel.Fastest))
        {
            gzip.Write(Encoding.UTF8.GetBytes(text));
        }

        return packed.ToArray();
    }
}
