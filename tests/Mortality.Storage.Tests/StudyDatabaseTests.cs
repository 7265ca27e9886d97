using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace Mortality.Storage.Tests;

public sealed class StudyDatabaseTests : IDisposable
{
    private static readonly DateTime Noon = new(2024, 5, 6, 12, 0, 0, DateTimeKind.Utc);

    private readonly TempFolder _folder = new();
    private readonly StudyDatabase _database;

    public StudyDatabaseTests()
    {
        _database = new StudyDatabase(_folder.Root);
        _database.Migrate(Token);
    }

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_migrations_hold_every_change_to_the_model() => Assert.False(_database.Use(db => db.Database.HasPendingModelChanges(), Token));

    [Fact]
    public void Settings_and_models_are_replaced_and_outlive_a_reopening()
    {
        PopulationStore store = new(_database);
        store.Save("isle", "{}");
        store.Save("isle", null);
        store.SaveLinkageModel("isle", "first", Noon);
        store.SaveLinkageModel("isle", "second", Noon);

        StudyDatabase reopened = new(_folder.Root);
        reopened.Migrate(Token);

        store = new PopulationStore(reopened);
        Assert.Equal([("isle", null)], store.All().Select(population => (population.Name, population.Settings)));
        Assert.Equal("second", store.LinkageModel("isle"));
        Assert.Null(store.LinkageModel("other"));
    }

    [Fact]
    public void Runs_are_listed_newest_first_with_how_they_ended()
    {
        RunLog log = new(_database);
        log.Start(Noon.AddDays(-1));
        log.End(log.Start(Noon), Noon.AddHours(1), RunOutcome.Failed, "r1", "disk full");
        log.Start(Noon.AddDays(1));

        Assert.Equal(
            [(Noon.AddDays(1), null, RunOutcome.Started, null, null), (Noon, Noon.AddHours(1), RunOutcome.Failed, "r1", "disk full")],
            log.Latest(2).Select(run => (run.StartedAt, run.EndedAt, run.Outcome, run.Release, run.Message)));
    }

    [Fact]
    public void A_database_of_a_newer_version_is_refused()
    {
        Execute("INSERT INTO __EFMigrationsHistory VALUES ('99990101000000_Later', '99.0')").Dispose();

        StorageException error = Assert.Throws<StorageException>(() => _database.Migrate(Token));

        Assert.Contains("newer version of Mortality (schema 99990101000000_Later)", error.Message);
    }

    [Fact]
    public void A_file_that_is_no_database_is_named_and_left_alone()
    {
        string path = _folder.Write("other/mortality.db", "Notes on the cohorts of 1890, saved under the wrong name.");

        StorageException error = Assert.Throws<StorageException>(() => new StudyDatabase(_folder.PathOf("other")).Migrate(Token));

        Assert.Contains(path, error.Message);
        Assert.StartsWith("Notes on", File.ReadAllText(path));
    }

    [Fact]
    public void A_write_waits_for_a_busy_database_and_is_done_once()
    {
        using SqliteConnection other = Execute("BEGIN IMMEDIATE");
        int waits = 0;
        RunLog log = new(new StudyDatabase(_folder.Root, onBusy: () =>
        {
            waits++;
            other.Close();
        }));

        log.Start(Noon);

        Assert.Equal(1, waits);
        Assert.Single(log.Latest(10));
    }

    [Fact]
    public void A_database_that_stays_busy_can_be_read_and_fails_a_write_with_advice()
    {
        using SqliteConnection other = Execute("BEGIN IMMEDIATE");
        RunLog log = new(new StudyDatabase(_folder.Root, retries: 1));

        Assert.Empty(log.Latest(10));
        Assert.Contains("close that program", Assert.Throws<StorageException>(() => log.Start(Noon)).Message);
    }

    [Fact]
    public void A_full_disk_is_named_and_the_write_that_met_it_leaves_nothing()
    {
        StorageException error = Assert.Throws<StorageException>(() => _database.Use(db =>
        {
            db.Database.OpenConnection();
            db.Database.ExecuteSqlRaw("PRAGMA max_page_count = 1");
            db.AddRange(new Account("ada", "", AccountRole.Reader, ""), new Account("bruno", new string('x', 1_000_000), AccountRole.Reader, ""));
            db.SaveChanges();
        }, Token));

        Assert.Contains("the disk is full", error.Message);
        Assert.Empty(new AccountStore(_database).All());
    }

    [Fact]
    public void A_database_cut_short_is_called_damaged_and_restoring_is_advised()
    {
        string path = _folder.PathOf(StudyDatabase.FileName);
        File.WriteAllBytes(path, File.ReadAllBytes(path)[..10_000]);

        StorageException error = Assert.Throws<StorageException>(() => new AccountStore(_database).Save(new Account("ada", "", AccountRole.Reader, "")));

        Assert.StartsWith($"The database {path} is damaged", error.Message);
        Assert.Contains("mortality restore", error.Message);
    }

    [Fact]
    public void A_new_or_up_to_date_database_is_not_backed_up()
    {
        _database.Migrate(Token);

        Assert.False(Directory.Exists(_folder.PathOf("backups")));
    }

    private SqliteConnection Execute(string sql)
    {
        SqliteConnection connection = new($"Data Source={_folder.PathOf(StudyDatabase.FileName)};Pooling=False");
        connection.Open();
        using SqliteCommand command = new(sql, connection);
        command.ExecuteNonQuery();
        return connection;
    }
}
