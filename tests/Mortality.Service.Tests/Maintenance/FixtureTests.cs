using System.IO.Compression;
using System.Text.RegularExpressions;
using Microsoft.EntityFrameworkCore;
using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using Mortality.Pipeline;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Releases.Changes;
using Mortality.Pipeline.Tests;
using Mortality.Reports.Changes;
using Mortality.Storage;
using Mortality.Storage.PostgreSql;
using Mortality.Storage.Review;
using Mortality.Storage.Sqlite;
using Mortality.Storage.Tests;
using Mortality.Validation.Review;

namespace Mortality.Service.Tests.Maintenance;

public sealed class FixtureTests : IDisposable
{
    private static readonly string Fixtures = Repository.PathOf("tests/fixtures");

    private readonly Desk _desk = new();

    public static TheoryData<string> Schemas =>
        [.. Directory.GetFiles(Fixtures, "*.zip").Select(Path.GetFileNameWithoutExtension)];

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    private string Data => _desk.Settings["Study:Data"];

    public void Dispose() => _desk.Dispose();

    [Fact]
    public void Every_migration_has_a_fixture() =>
        Assert.All(SqliteDatabase.Pending([], ""), migration =>
            Assert.True(
                File.Exists(Path.Combine(Fixtures, $"{migration}.zip")),
                $"{migration} has no fixture. See tests/fixtures/README.md."
            )
        );

    [Theory]
    [MemberData(nameof(Schemas))]
    public async Task A_data_folder_of_each_schema_opens_whole_and_gives_the_same_verdicts(string schema)
    {
        await ZipFile.ExtractToDirectoryAsync(Path.Combine(Fixtures, $"{schema}.zip"), Data, Token);
        ReleaseStore releases = new(Data);
        string release = Assert.Single(releases.Folders());
        string[] verdicts = Verdicts(_desk);
        Assert.Empty(ReleaseCheck.Mismatches(release, releases.LatestManifest(), Token));
        using (DatabaseFile file = new(Path.Combine(Data, SqliteDatabase.FileName)))
        {
            Assert.Equal(schema, file.Migrations()[^1]);
        }

        StudyDatabase database = new SqliteDatabase(Data);
        new StudySetup(_desk.StudySettings, database).Open(create: false, Token);

        AssertRecords(new ExtractStore(database));
        AssertDecisions(database);
        Assert.Equal(
            [("odile", AccountRole.Reviewer)],
            new AccountStore(database).All().Select(account => (account.Name, account.Role))
        );

        // The inbox is empty, so all that this run finds comes from the database.
        Assert.True((await _desk.RunAsync()).IsNew);
        Assert.Equal(verdicts, Verdicts(_desk));
        Assert.Empty(new DecisionStore(database).AwaitingRun());
        ReleaseComparison changes = ReleaseChanges.Between(release, releases.Latest, ["isle"]);
        Assert.Empty(changes.Notes);
        Assert.Empty(ChangeSentences.Cases(Assert.Single(changes.Populations).Cases));

        _desk.Settings["Study:Inbox"] = Path.Combine(Fixtures, "inbox");
        await _desk.RunAsync();
        Assert.Equal(verdicts, Verdicts(_desk));

        // Its decisions follow their people, though the version that made them kept no copy of the records.
        string[] before = VerdictsByDates();
        foreach (string file in Directory.GetFiles(Path.Combine(Fixtures, "inbox/isle/deaths")))
        {
            string[] lines = await File.ReadAllLinesAsync(file, Token);
            _desk.Put(
                $"isle/deaths/{Path.GetFileName(file)}",
                string.Join(
                    '\n',
                    lines.Select((line, i) => i == 0 ? line : Regex.Replace(line, @"^([^,]*,[^,]+)", "$1s"))
                ) + "\n"
            );
        }

        _desk.Settings["Study:Inbox"] = _desk.Folder.PathOf("inbox");
        await _desk.RunAsync();
        Assert.Empty(verdicts.Intersect(Verdicts(_desk)));
        Assert.Equal(before, VerdictsByDates());
        Assert.Empty(new DecisionStore(database).WithoutCase());
    }

    [Fact]
    public async Task A_PostgreSQL_database_of_each_schema_opens_whole_and_gives_the_same_verdicts()
    {
        await ZipFile.ExtractToDirectoryAsync(
            Directory.GetFiles(Fixtures, "*.zip").Max(StringComparer.Ordinal),
            Data,
            Token
        );
        using PostgreSqlContext model = new(new DbContextOptionsBuilder<PostgreSqlContext>().UseNpgsql().Options);
        Assert.NotEmpty(model.Database.GetMigrations());
        foreach (string schema in model.Database.GetMigrations())
        {
            using StreamReader dump = new(
                new GZipStream(File.OpenRead(Path.Combine(Fixtures, $"{schema}.sql.gz")), CompressionMode.Decompress)
            );
            using Desk served = new(new ServerDatabase());
            served.Server.Execute(await dump.ReadToEndAsync(Token));

            await served.RunAsync();

            AssertRecords(new ExtractStore(served.Database));
            AssertDecisions(served.Database);
            Assert.Equal(Verdicts(_desk), Verdicts(served));
        }
    }

    private static void AssertRecords(ExtractStore store)
    {
        IEnumerable<string> Given(string folder, string date) =>
            Directory
                .GetFiles(Path.Combine(Fixtures, "inbox", "isle", folder))
                .SelectMany(Csv.Read)
                .Where(row => row[date] != "never")
                .Select(row => $"{row["id"]} {row["surname"]} {row["given_names"]} {row[date]}")
                .Order();
        List<CurrentExtract> extracts = store.Current("isle");

        Assert.Equal(
            Given("deaths", "death_date"),
            store
                .Read<DeathRecord>(extracts, Token)
                .Select(r => $"{r.Id} {r.Surname} {r.GivenNames} {r.DeathDate}")
                .Order()
        );
        Assert.Equal(
            Given("births", "birth_date"),
            store
                .Read<BirthRecord>(extracts, Token)
                .Select(r => $"{r.Id} {r.Surname} {r.GivenNames} {r.BirthDate}")
                .Order()
        );
        Assert.Equal(["e1"], store.Read<EvidenceRecord>(extracts, Token).Select(record => record.Id));
        Assert.Equal(21, store.Read<DeathCount>(extracts, Token).Sum(count => count.Deaths));
        Assert.Equal(
            Csv.Read(Path.Combine(Fixtures, "inbox/isle/counts/counts.csv")).Select(row => (row["death_year"], 1)),
            store.Read<DeathCount>(extracts, Token).Select(count => ($"{count.DeathYear}", count.AgeWidth))
        );
        Assert.Single(store.Read<RowProblem>(extracts, Token), problem => problem.IsRejection);
    }

    private static void AssertDecisions(StudyDatabase database)
    {
        List<Decision> decisions = new DecisionStore(database).All();
        Assert.Equal(
            [
                DecisionKind.Accept,
                DecisionKind.KeepClaim,
                DecisionKind.CorrectDate,
                DecisionKind.Refute,
                DecisionKind.AddDocument,
                DecisionKind.Refute,
                DecisionKind.Undo,
                DecisionKind.Split,
            ],
            decisions.Select(decision => decision.Kind)
        );
        Assert.Equal(
            ("b1", "odile", "Même père, « Perpétue »"),
            (decisions[0].Birth.Id, decisions[0].By, decisions[0].Note)
        );
        Assert.NotNull(decisions[4].Document);
        foreach (string change in new[] { "UPDATE \"Decisions\" SET \"Note\" = 'x'", "DELETE FROM \"Decisions\"" })
        {
            Assert.Contains(
                "append-only",
                Assert
                    .Throws<StorageException>(() => database.Use(db => db.Database.ExecuteSqlRaw(change), Token))
                    .Message
            );
        }
    }

    private string[] VerdictsByDates() =>
        [
            .. _desk
                .Table("isle/cases.csv")
                .Select(row => $"{row["claimed_birth_date"]} {row["death_date"]} {row["verdict"]} {row["birth_date"]}")
                .Order(),
        ];

    private static string[] Verdicts(Desk desk) =>
        [
            .. desk.Table("isle/cases.csv")
                .Select(row => $"{row["case_id"]} {row["death_id"]} {row["verdict"]} {row["birth_date"]}"),
        ];
}
