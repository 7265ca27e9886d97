using System.IO.Compression;
using Mortality.Domain.Review;
using Mortality.Pipeline.Tests;
using Mortality.Service.Maintenance;
using Mortality.Service.Scheduling;
using Mortality.Storage;
using Mortality.Storage.Review;
using Mortality.Storage.Sqlite;
using Mortality.Storage.Tests;
using Mortality.Validation.Review;

namespace Mortality.Service.Tests.Maintenance;

/// <summary>A study of the oldest schema, with a decision of every kind, on its way to PostgreSQL and back.</summary>
public sealed class MoveTests : IDisposable
{
    private readonly Desk _desk = new(new ServerDatabase());
    private readonly SqliteDatabase _file;

    public MoveTests()
    {
        ZipFile.ExtractToDirectory(
            Directory.GetFiles(Repository.PathOf("tests/fixtures"), "*.zip").Min(StringComparer.Ordinal),
            Data
        );
        _file = new SqliteDatabase(Data);
    }

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    private string Data => _desk.Settings["Study:Data"];

    public void Dispose() => _desk.Dispose();

    [Fact]
    public async Task A_moved_study_has_every_decision_gives_the_same_release_and_takes_new_rows()
    {
        Assert.Contains(
            "mortality migrate",
            (await Assert.ThrowsAsync<StorageException>(() => _desk.RunAsync())).Message
        );
        _desk.Settings["Storage:Provider"] = "Sqlite";
        await _desk.RunAsync();
        string[] before = _desk.Contents();

        Assert.Equal(8, Move()["Decisions"]);

        Assert.Contains(
            "is on PostgreSQL",
            Assert.Throws<StorageException>(() => new AccountStore(_file).Remove("odile")).Message
        );
        _desk.Settings["Storage:Provider"] = "PostgreSql";
        Assert.Equal(Decisions(_file), Decisions(_desk.Database));
        Assert.Equal(new AccountStore(_file).All(), new AccountStore(_desk.Database).All());
        Assert.False((await _desk.RunAsync()).IsNew);
        Directory.Delete(Path.Combine(Data, "work"), recursive: true);
        File.Delete(_desk.Latest("report.html"));
        Assert.True((await _desk.RunAsync()).IsNew);
        Assert.Equal(before, _desk.Contents());

        Assert.Equal(9, Decide(_desk.Database).Id);
        _desk.Put("isle/deaths/later.csv", Village.Deaths(1));
        Assert.Equal(1, (await _desk.RunAsync()).FilesRead);
        Assert.Equal(9, Decisions(_desk.Database).Length);

        _desk.Settings["Storage:Provider"] = "Sqlite";
        Assert.Contains(
            "is on PostgreSQL",
            (await Assert.ThrowsAsync<StorageException>(() => _desk.RunAsync())).Message
        );
    }

    [Fact]
    public async Task A_move_that_fails_or_meets_a_service_can_be_made_again_and_no_run_leaves_a_decision_behind()
    {
        using (ServiceMarker service = new(_desk.StudySettings, _file))
        {
            service.Register();
            Assert.Contains("Stop it first", Assert.Throws<StorageException>(Move).Message);
        }

        _desk.Server.Open(_desk.Folder.PathOf("elsewhere")).Migrate(Token);
        _desk.Server.Execute("""ALTER TABLE "Deliveries" ADD CONSTRAINT fails CHECK (false)""");
        Assert.Throws<StorageException>(Move);
        Assert.Equal(
            0L,
            _desk.Server.Execute("""SELECT (SELECT count(*) FROM "Decisions") + (SELECT count(*) FROM "Deaths")""")
        );

        Assert.Contains(
            "mortality migrate",
            (await Assert.ThrowsAsync<StorageException>(() => _desk.RunAsync())).Message
        );

        _desk.Server.Execute("""ALTER TABLE "Deliveries" DROP CONSTRAINT fails""");
        Move();
        Assert.Equal(Decisions(_file), Decisions(_desk.Database));

        // As someone does who goes back to SQLite, and forgets that they have.
        File.Delete(Path.Combine(Data, "on-postgresql.txt"));
        Assert.Contains("already holds a study", Assert.Throws<StorageException>(Move).Message);

        Decide(_file);
        Assert.Contains(
            "holds decisions",
            (await Assert.ThrowsAsync<StorageException>(() => _desk.RunAsync())).Message
        );
    }

    [Fact]
    public async Task A_backup_that_meets_a_restore_waits_for_it_and_is_whole()
    {
        Move();
        using Npgsql.NpgsqlConnection restoring = new(_desk.Server.ConnectionString);
        restoring.Open();
        using Npgsql.NpgsqlCommand command = new(
            """BEGIN; CREATE TEMP TABLE kept AS TABLE "Accounts"; TRUNCATE "Accounts"; INSERT INTO "Accounts" TABLE kept""",
            restoring
        );
        command.ExecuteNonQuery();

        var backup = Task.Run(() => _desk.Database.BackUp(_desk.Folder.PathOf("safe.db"), Token), Token);
        while (
            !backup.IsCompleted
            && _desk.Server.Execute(
                "SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'"
            )
                is null
        )
        {
            await Task.Delay(20, Token);
        }

        command.CommandText = "COMMIT";
        command.ExecuteNonQuery();

        Assert.Equal(1, (await backup).Accounts);
    }

    [Fact]
    public async Task A_backup_of_the_server_restores_there_without_losing_a_decision_unasked_and_also_into_SQLite()
    {
        Move();
        await _desk.RunAsync();
        StudyBackups backups = new(Data, _desk.Database, TimeProvider.System);
        string backup = backups.BackUp(_desk.Folder.PathOf("safe"), Token).File;
        Assert.Equal(0, backups.Restore(backup, force: false, Token).LostDecisions);
        Decide(_desk.Database);

        Assert.Contains(
            "1 decision made since",
            Assert.Throws<StorageException>(() => backups.Restore(backup, force: false, Token)).Message
        );
        string saved = backups.Restore(backup, force: true, Token).SavedAs;

        Assert.Equal(Decisions(_file), Decisions(_desk.Database));
        Assert.Contains(
            "append-only",
            Assert.Throws<Npgsql.PostgresException>(() => _desk.Server.Execute("""DELETE FROM "Decisions" """)).Message
        );
        using Desk back = new();
        StudyBackups local = new(back.Settings["Study:Data"], back.Database, TimeProvider.System);
        Assert.Equal(9, local.Restore(saved, force: false, Token).Decisions);
        local.Restore(backup, force: true, Token);
        await Task.WhenAll(back.RunAsync(), _desk.RunAsync());
        Assert.Equal(back.Contents(), _desk.Contents());
    }

    // The server keeps times to the microsecond.
    private static string[] Decisions(StudyDatabase database) =>
        [
            .. new DecisionStore(database)
                .All()
                .Select(decision =>
                    RecordJson.Write(
                        decision with
                        {
                            At = decision.At.AddTicks(-(decision.At.Ticks % 10)),
                            Subject = null,
                        }
                    )
                ),
        ];

    private IReadOnlyDictionary<string, long> Move() =>
        StudyMove.ToServer(_desk.StudySettings, new DatabaseOptions(), Token);

    private static Decision Decide(StudyDatabase database) =>
        new DecisionStore(database).Append(["00"], _ => new Decision
        {
            Population = "isle",
            CaseId = "00",
            CaseKeys = ["00"],
            Kind = DecisionKind.Refute,
            By = "Ada",
            At = DateTime.UtcNow,
        });
}
