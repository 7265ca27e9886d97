using System.Text;
using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using Mortality.Pipeline;
using Mortality.Pipeline.Ingest;
using Mortality.Pipeline.Tests;
using Mortality.Pipeline.Tests.Following;
using Mortality.Service.Maintenance;
using Mortality.Storage;
using Mortality.Storage.Backup;
using Mortality.Storage.Tests;

namespace Mortality.Service.Tests.Maintenance;

public sealed class StudyEditTests
{
    private const string Her = "X1,Vorlande,Ozeline,F,1892-03-14,1992-05-17,24001,101";
    private const string Other = "Y1,Quimpe,Rose,F,1890-01-02,1991-06-07,24001,5";

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_renamed_folder_is_held_back_until_its_population_is_renamed_with_all_its_work(bool onServer)
    {
        using Study study = new(onServer);
        study.Desk.Put("isle/deaths/bad.csv", Village.Deaths(1));
        await study.ReissueAsync(Her, Other);
        string id = study.Decide("X1", DecisionKind.Refute).CaseId;
        Catalogue(study).Withdraw("isle/deaths/bad.csv", "Ada", null);
        Directory.Move(study.Desk.Folder.PathOf("inbox/isle"), study.Desk.Folder.PathOf("inbox/île"));

        Assert.Contains(
            "populations rename",
            (await Assert.ThrowsAsync<SettingsException>(() => study.Desk.RunAsync())).Message
        );
        Assert.False(Directory.Exists(study.Desk.Latest("île")));

        Edits(study).Rename("isle", "île", "Ada", Token);
        await study.RunAsync("île");
        Assert.Equal(["X1", "Y1"], study.Cases.Keys.Order());
        Assert.Equal((id, "refuted"), (study.Cases["X1"]["case_id"], study.Verdict("X1")));
        Assert.False(Directory.Exists(study.Desk.Latest("isle")));

        // The old name is free for another population, whose ids differ.
        await study.ReissueAsync(Her);
        Assert.NotEqual(id, study.Cases["X1"]["case_id"]);
        Assert.Equal("unchecked", study.Verdict("X1"));
        Assert.Throws<SettingsException>(() => Edits(study).Rename("île", "isle", "Ada", Token));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_purge_leaves_no_trace_of_what_was_replaced_or_withdrawn_and_keeps_it_out(bool onServer)
    {
        using Study study = new(onServer);
        study.Desk.Put("isle/deaths/bad.csv", Village.Deaths(1));
        study.Desk.Put("isle/births/a.csv", Village.Births(2, 3));
        await study.ReissueAsync(Her, Other);
        Catalogue(study).Withdraw("isle/deaths/bad.csv", "Ada", null);
        Assert.Throws<SettingsException>(() => Edits(study).Purge(null, "Ada", null, Token));
        await study.ReissueAsync(Other);

        Assert.Equal(2, Edits(study).Purge(null, "Ada", null, Token).Count);

        Assert.Equal(
            ["Y1"],
            study.Desk.Database.Use(db => db.Set<DeathRecord>().Select(death => death.Id).ToList(), Token)
        );
        Assert.All(Directory.GetFiles(study.Desk.Folder.PathOf("data"), "*", SearchOption.AllDirectories), file =>
            Assert.DoesNotMatch(
                "(?i)Vorlande|Tassin",
                Encoding.Latin1.GetString(File.ReadAllBytes(file)).Replace("\0", "")
            )
        );
        await study.ReissueAsync(Her, Other);
        Assert.Equal(["X1", "Y1"], study.Cases.Keys.Order());

        Catalogue(study).Reinstate("isle/deaths/bad.csv", "Ada", null);
        await study.RunAsync();
        Assert.Equal(3, study.Cases.Count);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_lost_database_is_refused_and_a_restore_names_all_that_it_would_undo(bool onServer)
    {
        using Study study = new(onServer);
        using ServerDatabase empty = onServer ? new ServerDatabase() : null;
        study.Desk.Put("isle/deaths/bad.csv", Village.Deaths(1));
        await study.ReissueAsync(Her, Other);
        study.Decide("X1", DecisionKind.Refute);
        string backup = Backups(study).BackUp(study.Desk.Folder.PathOf("copies"), Token).File;
        Catalogue(study).Withdraw("isle/deaths/bad.csv", "Ada", null);
        new AccountStore(study.Desk.Database).Save(new Account("Irma", "hash", AccountRole.Reader, "stamp"));

        string refusal = Assert
            .Throws<StorageException>(() => Backups(study).Restore(backup, force: false, Token))
            .Message;
        Assert.Matches("isle/deaths/bad.csv was withdrawn by Ada.*the account Irma was added", refusal);
        Assert.DoesNotContain("decision", refusal);

        study.Desk.Settings["ConnectionStrings:Mortality"] = empty?.ConnectionString;
        File.WriteAllBytes(study.Desk.Folder.PathOf("data/mortality.db"), []);
        Assert.Contains(
            "mortality restore",
            (await Assert.ThrowsAsync<StorageException>(() => study.Desk.RunAsync())).Message
        );
        Assert.Throws<StorageException>(() =>
            new StudySetup(study.Desk.StudySettings, study.Desk.Database).Open(create: true, Token)
        );

        Backups(study).Restore(backup, force: false, Token);
        await study.RunAsync();
        Assert.Equal("refuted", study.Verdict("X1"));
    }

    [Fact]
    public async Task Decisions_that_have_been_to_the_server_and_back_are_not_counted_as_lost()
    {
        using Study study = new(onServer: true);
        study.Desk.Settings["Storage:Provider"] = "Sqlite";
        await study.ReissueAsync(Her, Other);
        study.Decide("X1", DecisionKind.Refute);
        study.Decide("Y1", DecisionKind.Refute);
        StudyMove.ToServer(study.Desk.StudySettings, new DatabaseOptions(), Token);
        study.Desk.Settings["Storage:Provider"] = "PostgreSql";
        string backup = Backups(study).BackUp(study.Desk.Folder.PathOf("copies"), Token).File;

        File.Delete(study.Desk.Folder.PathOf("data/on-postgresql.txt"));
        study.Desk.Settings["Storage:Provider"] = "Sqlite";
        RestoreSummary restored = Backups(study).Restore(backup, force: false, Token);

        Assert.Equal((2, 0), (restored.Decisions, restored.LostDecisions));
    }

    private static StudyEdits Edits(Study study) =>
        new(study.Desk.StudySettings, study.Desk.Database, TimeProvider.System);

    private static ExtractCatalogue Catalogue(Study study) =>
        new(study.Desk.StudySettings, study.Desk.Database, TimeProvider.System);

    private static StudyBackups Backups(Study study) =>
        new(study.Desk.Settings["Study:Data"], study.Desk.Database, TimeProvider.System);
}
