using Microsoft.EntityFrameworkCore;
using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using Mortality.Storage.Locks;
using Mortality.Storage.Review;

namespace Mortality.Storage.Tests;

public sealed class PostgreSqlTests() : StoreTests(onServer: true)
{
    [Fact]
    public void A_decision_is_stored_once_whether_the_connection_drops_before_its_commit_or_after()
    {
        using Relay relay = new(Server.ConnectionString);
        DecisionStore store = new(Through(relay.ConnectionString));
        Decision Next(List<Decision> history) =>
            StudyDatabaseTests.Refusal("a") with
            {
                Follows = history.LastOrDefault()?.Id ?? 0,
            };

        relay.DropAt("COMMIT\0", heard: true);
        Decision first = store.Append(["a"], Next);
        relay.DropAt("COMMIT\0", heard: false);
        Decision second = store.Append(["a"], Next);

        Assert.Equal(2, relay.Dropped);
        Assert.Equal(
            [(first.Id, 0), (second.Id, first.Id)],
            store.All().Select(decision => (decision.Id, decision.Follows))
        );
    }

    [Fact]
    public void A_load_and_a_reading_lose_and_double_no_row_wherever_the_connection_drops()
    {
        using Relay relay = new(Server.ConnectionString);
        ExtractStore store = new(Through(relay.ConnectionString));
        (string Words, bool Heard, int Skip)[] cuts =
        [
            ("COMMIT\0", true, 0),
            ("COMMIT\0", false, 0),
            ("COMMIT\0", true, 1),
            ("COMMIT\0", false, 2),
            ("COPY", true, 1),
            ("d7000", false, 0),
        ];
        DeathRecord[] records =
        [
            .. Enumerable.Range(1, 10_500).Select(line => new DeathRecord { Line = line, Id = $"d{line}" }),
        ];
        foreach ((int n, (string words, bool heard, int skip)) in cuts.Index())
        {
            Extract extract = new()
            {
                Population = "isle",
                Kind = RecordKind.Deaths,
                Sha256 = $"{n}",
                ReadWith = "",
                Bytes = 1,
                ReadAt = Noon,
            };
            relay.DropAt(words, heard, skip);
            store.Add(extract, records, Token);
            relay.DropAt("ORDER BY", heard, skip);

            Assert.Equal(
                records.Select(record => record.Id),
                store.Records(extract, Token).Select(record => ((DeathRecord)record).Id)
            );
        }

        Assert.Equal(2 * cuts.Length, relay.Dropped);
        Assert.Equal(
            (cuts.Length, cuts.Length * records.Length),
            Database.Use(db => (db.Set<Extract>().Count(), db.Set<DeathRecord>().Count()), Token)
        );
    }

    [Fact]
    public void A_run_keeps_out_those_of_other_data_folders_until_it_ends()
    {
        StudyDatabase other = Server.Open(Folder.PathOf("other"));
        using (Database.Locks.TryTake(StudyLocks.Run, Token))
        {
            Assert.Null(other.Locks.TryTake(StudyLocks.Run, Token));
        }

        using IDisposable next = other.Locks.TryTake(StudyLocks.Run, Token);
        Assert.NotNull(next);
    }

    [Fact]
    public async Task A_lock_whose_connection_is_known_to_be_gone_ends_quietly()
    {
        IDisposable reserved = Through($"{Server.ConnectionString};Keepalive=1").Locks.TryTake(StudyLocks.Run, Token);
        Assert.Equal(
            true,
            Server.Execute(
                "SELECT pg_terminate_backend(pid) FROM pg_locks JOIN pg_database d ON d.oid = database WHERE "
                    + "locktype = 'advisory' AND datname = current_database()"
            )
        );
        await Task.Delay(1500, Token);

        reserved.Dispose();

        using IDisposable next = Database.Locks.TryTake(StudyLocks.Run, Token);
        Assert.NotNull(next);
    }

    [Fact]
    public void Work_whose_lock_has_ended_can_write_nothing()
    {
        StudyDatabase run = Database.Fenced([]);
        StudyDatabase job;
        using (run.Locks.TryTake(StudyLocks.Run, Token))
        {
            job = Database.Fenced(run.FenceTokens);
            new RunLog(job).Start(DateTime.UtcNow);
            Assert.Equal(1, Database.Locks.CountHeld(StudyLocks.Run));
        }

        using IDisposable next = Database.Locks.TryTake(StudyLocks.Run, Token);

        Assert.True(Fence.IsBreach(Assert.Throws<StorageException>(() => new RunLog(job).Start(DateTime.UtcNow))));
        Assert.Throws<StorageException>(job.ConfirmLocks);
        Assert.Single(new RunLog(Database).Latest(9));
    }

    [Fact]
    public void A_wrong_password_and_a_server_that_is_gone_are_named_without_the_connection_string()
    {
        string gone;
        using (Relay relay = new(Server.ConnectionString))
        {
            gone = relay.ConnectionString;
        }

        StorageException refused = Assert.Throws<StorageException>(() =>
            Through($"{Server.ConnectionString};Password=wrong-heron").Exists()
        );
        StorageException unreachable = Assert.Throws<StorageException>(() =>
            Through(gone, DatabaseOptions.OneRetry).Exists()
        );

        Assert.Contains("Check the user and the password", refused.Message);
        Assert.Contains("cannot be reached", unreachable.Message);
        Assert.DoesNotContain("wrong-heron", refused.ToString());
        Assert.DoesNotContain(Server.Password, unreachable.ToString());
    }

    [Fact]
    public void Decisions_cannot_be_truncated_either() =>
        Assert.Contains(
            "append-only",
            Assert
                .Throws<StorageException>(() =>
                    Database.Use(db => db.Database.ExecuteSqlRaw("TRUNCATE \"Decisions\""), Token)
                )
                .Message
        );

    [Fact]
    public void A_database_that_cannot_hold_every_letter_is_refused()
    {
        using ServerDatabase latin = new(how: "ENCODING 'LATIN1' LOCALE 'C'");

        Assert.Contains("UTF8", Assert.Throws<StorageException>(() => latin.Open(Folder.Root).Migrate(Token)).Message);
    }

    private StudyDatabase Through(string connectionString, DatabaseOptions options = null) =>
        new StorageSettings { Provider = "PostgreSql" }
            .With(connectionString)
            .Open(Folder.Root, options);
}
