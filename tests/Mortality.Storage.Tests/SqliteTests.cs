using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Mortality.Storage.Sqlite;

namespace Mortality.Storage.Tests;

public sealed class SqliteTests() : StoreTests(onServer: false)
{
    [Fact]
    public void A_file_that_is_noDatabase_is_named_and_left_alone()
    {
        string path = Folder.Write("other/mortality.db", "Notes on the cohorts of 1890, saved under the wrong name.");

        StorageException error = Assert.Throws<StorageException>(() =>
            new SqliteDatabase(Folder.PathOf("other")).Migrate(Token)
        );

        Assert.Contains(path, error.Message);
        Assert.StartsWith("Notes on", File.ReadAllText(path));
    }

    [Fact]
    public void A_write_waits_for_a_busyDatabase_and_is_done_once()
    {
        using SqliteConnection other = Execute("BEGIN IMMEDIATE");
        int waits = 0;
        RunLog log = new(
            Open(
                new DatabaseOptions
                {
                    OnWait = _ =>
                    {
                        waits++;
                        other.Close();
                    },
                }
            )
        );

        log.Start(Noon);

        Assert.Equal(1, waits);
        Assert.Single(log.Latest(10));
    }

    [Fact]
    public void ADatabase_that_stays_busy_can_be_read_and_fails_a_write_with_advice()
    {
        using SqliteConnection other = Execute("BEGIN IMMEDIATE");
        RunLog log = new(Open(DatabaseOptions.OneRetry));

        Assert.Empty(log.Latest(10));
        Assert.Contains("close that program", Assert.Throws<StorageException>(() => log.Start(Noon)).Message);
    }

    [Fact]
    public void A_full_disk_is_named_and_the_write_that_met_it_leaves_nothing()
    {
        StorageException error = Assert.Throws<StorageException>(() =>
            Database.Use(
                db =>
                {
                    db.Database.OpenConnection();
                    db.Database.ExecuteSqlRaw("PRAGMA max_page_count = 1");
                    db.AddRange(
                        new Account("ada", "", AccountRole.Reader, ""),
                        new Account("bruno", new string('x', 1_000_000), AccountRole.Reader, "")
                    );
                    db.SaveChanges();
                },
                Token
            )
        );

        Assert.Contains("the disk is full", error.Message);
        Assert.Empty(new AccountStore(Database).All());
    }

    [Fact]
    public void ADatabase_cut_short_is_called_damaged_and_restoring_is_advised()
    {
        string path = Folder.PathOf(SqliteDatabase.FileName);
        File.WriteAllBytes(path, File.ReadAllBytes(path)[..10_000]);

        StorageException error = Assert.Throws<StorageException>(() =>
            new AccountStore(Database).Save(new Account("ada", "", AccountRole.Reader, ""))
        );

        Assert.StartsWith($"The database {path} is damaged", error.Message);
        Assert.Contains("mortality restore", error.Message);
    }

    [Fact]
    public void A_new_or_up_to_dateDatabase_is_not_backed_up()
    {
        Database.Migrate(Token);

        Assert.False(Directory.Exists(Folder.PathOf("backups")));
    }

    private SqliteConnection Execute(string sql)
    {
        SqliteConnection connection = new($"Data Source={Folder.PathOf(SqliteDatabase.FileName)};Pooling=False");
        connection.Open();
        using SqliteCommand command = new(sql, connection);
        command.ExecuteNonQuery();
        return connection;
    }
}
