using Microsoft.EntityFrameworkCore;
using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using Mortality.Storage.Review;
using Mortality.Storage.Sqlite;

namespace Mortality.Storage.Tests;

public abstract class StudyDatabaseTests(bool onServer) : StoreTests(onServer)
{
    [Fact]
    public void The_migrations_hold_every_change_to_the_model() =>
        Assert.False(Database.Use(db => db.Database.HasPendingModelChanges(), Token));

    [Fact]
    public void Settings_and_models_are_replaced_and_outlive_a_reopening()
    {
        PopulationStore store = new(Database);
        store.Save("isle", "{}");
        store.Save("isle", null);
        store.SaveLinkageModel("isle", "first", Noon);
        store.SaveLinkageModel("isle", "second", Noon);

        StudyDatabase reopened = Open();
        reopened.Migrate(Token);

        store = new PopulationStore(reopened);
        Assert.Equal([("isle", null)], store.All().Select(population => (population.Name, population.Settings)));
        Assert.Equal("second", store.LinkageModel("isle"));
        Assert.Null(store.LinkageModel("other"));
    }

    [Fact]
    public void Runs_are_listed_newest_first_with_how_they_ended()
    {
        RunLog log = new(Database);
        log.Start(Noon.AddDays(-1));
        log.End(log.Start(Noon), Noon.AddHours(1), RunOutcome.Failed, "r1", "disk full");
        log.Start(Noon.AddDays(1));

        Assert.Equal(
            [
                (Noon.AddDays(1), null, RunOutcome.Started, null, null),
                (Noon, Noon.AddHours(1), RunOutcome.Failed, "r1", "disk full"),
            ],
            log.Latest(2).Select(run => (run.StartedAt, run.EndedAt, run.Outcome, run.Release, run.Message))
        );
    }

    [Fact]
    public void ADatabase_of_a_newer_version_is_refused()
    {
        Database.Use(
            db =>
                db.Database.ExecuteSqlRaw(
                    """INSERT INTO "__EFMigrationsHistory" VALUES ('99990101000000_Later', '99.0')"""
                ),
            Token
        );

        StorageException error = Assert.Throws<StorageException>(() => Database.Migrate(Token));

        Assert.Contains("newer version of Mortality (schema 99990101000000_Later)", error.Message);
    }

    [Fact]
    public void A_decision_comes_back_with_any_text_is_found_by_any_key_and_cannot_be_changed()
    {
        const string Odd = "'; -- \0 \uFFFF0 \uFFFF é𠀀 {a,\"b\"} \\";
        DecisionStore store = new(Database);
        store.Append(["other"], _ => Refusal("other"));

        Decision made = store.Append(["a"], _ =>
            Refusal("a") with
            {
                CaseKeys = ["a", "b"],
                By = Odd,
                Note = Odd,
                Seen = [Odd, ""],
                Birth = new BirthRecord { Line = 2, Surname = Odd },
            }
        );

        Assert.Equal(RecordJson.Write(made), RecordJson.Write(Assert.Single(store.Of(["c", "b"]).Decisions)));
        Assert.All(["UPDATE \"Decisions\" SET \"Note\" = 'x'", "DELETE FROM \"Decisions\""], change =>
            Assert.Contains(
                "append-only",
                Assert
                    .Throws<StorageException>(() => Database.Use(db => db.Database.ExecuteSqlRaw(change), Token))
                    .Message
            )
        );
    }

    [Fact]
    public async Task Reviewers_who_decide_at_once_each_see_all_the_decisions_before_theirs()
    {
        DecisionStore store = new(Database);

        await Task.WhenAll(
            Enumerable
                .Range(0, 4)
                .Select(_ => Task.Factory.StartNew(() => store.Append(["a"], history =>
                            {
                                Thread.Sleep(30);
                                return Refusal("a") with { Follows = history.Count };
                            }), Token, TaskCreationOptions.LongRunning, TaskScheduler.Default))
        );

        Assert.Equal([0, 1, 2, 3], store.All().Select(decision => decision.Follows));
    }

    internal static Decision Refusal(string caseId) =>
        new()
        {
            Population = "isle",
            CaseId = caseId,
            CaseKeys = [caseId],
            Kind = DecisionKind.Refute,
            By = "Ada",
            At = Noon,
        };

    public sealed class OnSqlite() : StudyDatabaseTests(onServer: false)
    {
        [Fact]
        public void Prepared_statements_wait_for_a_lock_as_other_commands_do()
        {
            using BulkConnection connection = new(Database, Token);

            Assert.Equal(1000L, connection.Use(() => connection.Execute("PRAGMA busy_timeout")));
        }

        [Fact]
        public void Its_list_of_migrations_holds_every_one() =>
            Assert.Equal(
                Database.Use(db => db.Database.GetMigrations().ToList(), Token),
                SqliteDatabase.Pending([], "")
            );
    }

    public sealed class OnPostgreSql() : StudyDatabaseTests(onServer: true);
}
