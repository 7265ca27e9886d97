using System.IO.Compression;
using Mortality.Domain.Review;
using Mortality.Pipeline;
using Mortality.Pipeline.Tests;
using Mortality.Service.Maintenance;
using Mortality.Storage;
using Mortality.Storage.Backup;
using Mortality.Storage.Review;
using Mortality.Storage.Sqlite;
using Mortality.Validation.Review;

namespace Mortality.Service.Tests.Maintenance;

/// <summary>Each starts from a data folder of the first schema, which holds 8 decisions.</summary>
public sealed class BackupTests : IDisposable
{
    private const string Newer = "INSERT INTO __EFMigrationsHistory VALUES ('99990101000000_Later', '99.0')";

    private readonly Desk _desk = new();
    private readonly string _data;
    private readonly string _present;
    private readonly string _backup;
    private readonly StudyDatabase _database;
    private readonly StudyBackups _backups;

    public BackupTests()
    {
        _data = _desk.Settings["Study:Data"];
        ZipFile.ExtractToDirectory(
            Directory.GetFiles(Repository.PathOf("tests/fixtures"), "*.zip").Min(StringComparer.Ordinal),
            _data
        );
        _present = Path.Combine(_data, SqliteDatabase.FileName);
        _database = new SqliteDatabase(_data);
        _backups = new StudyBackups(_data, new SqliteDatabase(_data), TimeProvider.System);
        _backup = _backups.BackUp(_desk.Folder.PathOf("safe"), Token).File;
    }

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    public void Dispose() => _desk.Dispose();

    [Fact]
    public void A_backup_is_private_and_holds_what_was_committed_during_a_run_and_no_more()
    {
        using IDisposable run = RunLock.Take(_database, Token);
        using DatabaseFile writer = new(_present);
        writer.Query("INSERT INTO Accounts VALUES ('committed', '', 1, '')");
        writer.Query("BEGIN IMMEDIATE; DELETE FROM Accounts");

        Assert.Equal(2, _backups.BackUp(_backup, Token).Accounts);
        Assert.Equal([_backup, $"{_backup}.sha256"], Directory.GetFiles(Path.GetDirectoryName(_backup)).Order());
        Assert.True(
            OperatingSystem.IsWindows()
                || File.GetUnixFileMode(_backup) == (UnixFileMode.UserRead | UnixFileMode.UserWrite)
        );
        Assert.Contains(
            "Another run",
            Assert.Throws<IOException>(() => _backups.Restore(_backup, force: true, Token)).Message
        );
    }

    [Fact]
    public void A_backup_replaces_nothing_but_a_backup_and_a_damaged_database_does_not_replace_that()
    {
        Assert.Throws<SettingsException>(() => _backups.BackUp(_present, Token));
        Assert.Throws<SettingsException>(() => _backups.BackUp(_desk.Folder.Write("thesis.txt", "Chapter 1"), Token));

        WipeFirstPageOf("Births", _present);

        Assert.Contains(
            $"{_present} is damaged",
            Assert.Throws<StorageException>(() => _backups.BackUp(_backup, Token)).Message
        );
        Assert.True(BackupFile.MatchesChecksum(_backup));
        Assert.Equal(2, Directory.GetFiles(Path.GetDirectoryName(_backup)).Length);
    }

    [Fact]
    public void Later_decisions_need_force_and_stay_in_the_saved_database_while_an_open_reader_sees_the_restore()
    {
        _database.Migrate(Token);
        DecisionStore decisions = new(_database);
        decisions.Append([], _ => decisions.All()[1] with { Id = 0, Follows = 2, At = DateTime.UtcNow });
        string cache = _desk.Folder.Write("data/work/isle.bin", "cache");
        using DatabaseFile reader = new(_present);

        Assert.Contains("1 decision made since the backup would be lost", Refusal(force: false));
        Assert.Equal(9, reader.ManualWork().Decisions.Count);
        Assert.True(File.Exists(cache));

        RestoreSummary restored = _backups.Restore(Path.GetDirectoryName(_backup), force: true, Token);

        using DatabaseFile saved = new(restored.SavedAs);
        Assert.Equal(
            (1, 8, 9),
            (restored.LostDecisions, reader.ManualWork().Decisions.Count, saved.ManualWork().Decisions.Count)
        );
        Assert.True(_database.IsUpToDate(Token));
        Assert.Equal(["wal"], reader.Query("PRAGMA journal_mode"));
        Assert.False(File.Exists(cache));
    }

    [Fact]
    public async Task The_run_after_a_restore_files_the_cases_again_though_the_release_already_has_the_decision()
    {
        await _desk.RunAsync();
        DecisionStore decisions = new(_database);
        decisions.Append([], _ => decisions.All()[1] with { Id = 0, Follows = 2, Kind = DecisionKind.Refute });
        _backups.BackUp(_backup, Token);
        await _desk.RunAsync();

        _backups.Restore(_backup, force: false, Token);

        Assert.Single(decisions.AwaitingRun());
        Assert.True((await _desk.RunAsync()).IsNew);
        Assert.Empty(decisions.AwaitingRun());
        Assert.False((await _desk.RunAsync()).IsNew);
    }

    [Fact]
    public void An_older_backup_is_restored_into_an_empty_folder_and_upgraded()
    {
        string folder = _desk.Folder.PathOf("elsewhere");

        Assert.Null(
            new StudyBackups(folder, new SqliteDatabase(folder), TimeProvider.System)
                .Restore(_backup, force: false, Token)
                .SavedAs
        );

        Assert.True(new SqliteDatabase(folder).IsUpToDate(Token));
        Assert.Equal(8, new DecisionStore(new SqliteDatabase(folder)).All().Count);
    }

    [Theory]
    [InlineData("a changed letter", "does not match")]
    [InlineData("a lost page", "is damaged")]
    [InlineData("half", "is damaged")]
    [InlineData("empty", "is not a backup")]
    [InlineData("newer", "newer version")]
    public void A_bad_backup_is_refused_even_with_force(string fault, string message)
    {
        byte[] bytes = File.ReadAllBytes(_backup);
        byte[] before = File.ReadAllBytes(_present);
        if (fault == "a changed letter")
        {
            bytes[bytes.AsSpan().IndexOf("Ravenac"u8)]++;
        }
        else
        {
            File.Delete(BackupFile.ChecksumOf(_backup));
        }

        File.WriteAllBytes(
            _backup,
            fault switch
            {
                "half" => bytes[..(bytes.Length / 2)],
                "empty" => [],
                _ => bytes,
            }
        );
        if (fault == "a lost page")
        {
            WipeFirstPageOf("Births", _backup);
        }
        else if (fault == "newer")
        {
            Execute(_backup, Newer);
        }

        Assert.Contains(message, Refusal(force: true));
        Assert.Equal(before, File.ReadAllBytes(_present));
    }

    [Theory]
    [InlineData("Decisions")]
    [InlineData(null)]
    public void A_damaged_database_is_replaced_with_force_and_kept(string table)
    {
        if (table is null)
        {
            File.WriteAllText(_present, "Notes on the cohorts of 1890, saved under the wrong name.");
        }
        else
        {
            WipeFirstPageOf(table, _present);
        }

        byte[] damaged = File.ReadAllBytes(_present);

        Assert.Contains("cannot be counted", Refusal(force: false));
        Assert.Equal(damaged, File.ReadAllBytes(_backups.Restore(_backup, force: true, Token).SavedAs));
        Assert.Equal(8, new DecisionStore(_database).All().Count);
    }

    [Fact]
    public void A_newer_database_is_refused_even_during_a_run_and_only_force_goes_back_from_it()
    {
        Execute(_present, Newer);
        using (RunLock.Take(_database, Token))
        {
            Assert.Contains(
                "newer version",
                Assert
                    .Throws<StorageException>(() =>
                        new StudySetup(_desk.StudySettings, _database).Open(create: false, Token)
                    )
                    .Message
            );
            Assert.Contains(
                "newer version",
                Assert.Throws<StorageException>(() => _backups.BackUp(_backup, Token)).Message
            );
        }

        Assert.Contains("newer version", Refusal(force: false));
        _backups.Restore(_backup, force: true, Token);
        Assert.True(_database.IsUpToDate(Token));
    }

    [Fact]
    public void An_upgrade_that_keeps_failing_leaves_the_first_copy_and_one_more()
    {
        Execute(
            _present,
            "CREATE TRIGGER Jam BEFORE INSERT ON __EFMigrationsHistory BEGIN SELECT RAISE(ABORT, 'jammed'); END"
        );
        for (int night = 0; night < 3; night++)
        {
            Assert.Contains(
                "The copy made before is",
                Assert.Throws<StorageException>(() => _database.Migrate(Token)).Message
            );
            Execute(_present, $"INSERT INTO Accounts VALUES ('night {night}', '', 1, '')");
        }

        Assert.Equal(
            [1, 3],
            Directory
                .GetFiles(BackupFile.FolderIn(_data), "*.db")
                .Select(path =>
                {
                    using DatabaseFile copy = new(path);
                    Assert.Single(copy.Migrations());
                    return copy.ManualWork().Accounts.Count;
                })
                .Order()
        );
    }

    private static string[] Execute(string path, string sql)
    {
        using DatabaseFile file = new(path);
        return [.. file.Query(sql)];
    }

    private static void WipeFirstPageOf(string table, string path)
    {
        string offset = Execute(
            path,
            $"SELECT (rootpage - 1) * page_size FROM sqlite_schema, pragma_page_size WHERE name = '{table}'"
        )[0];
        using FileStream file = File.OpenWrite(path);
        file.Position = long.Parse(offset, System.Globalization.CultureInfo.InvariantCulture);
        file.Write(new byte[512]);
    }

    private string Refusal(bool force) =>
        Assert.Throws<StorageException>(() => _backups.Restore(_backup, force, Token)).Message;
}
