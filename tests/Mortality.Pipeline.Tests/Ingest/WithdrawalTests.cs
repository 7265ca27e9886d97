using Mortality.Formats;
using Mortality.Pipeline.Ingest;
using Mortality.Validation.Review;

namespace Mortality.Pipeline.Tests.Ingest;

public sealed class WithdrawalTests : IDisposable
{
    private readonly Intake _intake = new();

    public WithdrawalTests() => _intake.Deliver(Village.Deaths(1, 2));

    public void Dispose() => _intake.Dispose();

    [Fact]
    public async Task A_release_loses_a_withdrawn_extract_and_is_as_before_once_it_is_reinstated()
    {
        Desk desk = _intake.Desk;
        await desk.RunAsync();
        string[] before = desk.FiveFiles("isle");

        _intake.Register.Withdraw(Intake.File, "Ada", "wrong year");
        await desk.RunAsync();
        Assert.Empty(desk.DeathIds());

        _intake.Register.Reinstate("1", "Bea", null);
        Assert.Equal(0, (await desk.RunAsync()).FilesRead);
        Assert.Equal(before, desk.FiveFiles("isle"));
        Assert.Equal(
            ["Withdrawn Ada wrong year", "Reinstated Bea "],
            Assert
                .Single(_intake.Register.List(history: true))
                .Entry.Actions.Select(action => $"{action.Kind} {action.By} {action.Note}")
        );
    }

    [Fact]
    public void Withdrawn_content_stays_out_under_other_names_and_settings()
    {
        _intake.Deliver(Village.Deaths(1, 2), "isle/deaths/before.csv");
        Assert.Equal(2, _intake.Register.Withdraw(Intake.File, "Ada", null).Count);

        _intake.Deliver(Village.Deaths(1, 2), "isle/deaths/after.csv");
        _intake.Run(dateOrder: DateOrder.DayFirst);

        Assert.Empty(_intake.DeathIds());
        Assert.Equal(2, _intake.StoredDeaths());
        Assert.Equal(["1 Withdrawn", "1 Withdrawn", "1 Withdrawn"], States());
    }

    [Fact]
    public void Other_content_at_the_path_ends_a_withdrawal()
    {
        _intake.Register.Withdraw(_intake.Desk.Folder.PathOf($"inbox/{Intake.File}"), "Ada", null);

        _intake.Deliver(Village.Deaths(3));

        Assert.Equal(["d3"], _intake.DeathIds());
        Assert.Equal(["1 Replaced", "2 Current"], States());
    }

    [Fact]
    public void What_a_withdrawn_reissue_replaced_comes_back_only_on_request()
    {
        _intake.Deliver(Village.Deaths(3));
        Assert.Contains(
            "Withdraw what replaced it",
            Assert.Throws<SettingsException>(() => _intake.Register.Reinstate("1", "Ada", null)).Message
        );

        Assert.Equal(1, _intake.Register.ReplacedBy(Assert.Single(_intake.Register.Withdraw("2", "Ada", null))).Id);
        _intake.Run();
        Assert.Empty(_intake.DeathIds());

        _intake.Register.Reinstate("1", "Ada", null);
        Assert.Empty(_intake.Run());
        Assert.Equal(["d1", "d2"], _intake.DeathIds());

        _intake.Register.Reinstate(Intake.File, "Ada", null);
        Assert.Equal(["1 Replaced", "2 Current"], States());
    }

    [Fact]
    public void An_archive_stands_for_its_members_and_a_file_that_left_says_so()
    {
        _intake.Desk.Folder.Write(
            "inbox/isle/deaths/z.zip",
            Zipped.Texts(("a.csv", Village.Deaths(3)), ("b.csv", Village.Deaths(4)))
        );
        File.Delete(_intake.Desk.Folder.PathOf($"inbox/{Intake.File}"));
        _intake.Run();
        Assert.Equal(["1 LeftInbox", "2 Current", "3 Current"], States());

        _intake.Register.Withdraw("isle/deaths/z.zip", "Ada", null);
        _intake.Run();
        Assert.Equal(["d1", "d2"], _intake.DeathIds());
    }

    [Fact]
    public void What_names_no_extract_changes_nothing()
    {
        Assert.All(["", "/", ".", "7", "isle/deaths/a"], target =>
            Assert.StartsWith(
                "No extract has",
                Assert.Throws<SettingsException>(() => _intake.Register.Withdraw(target, "Ada", null)).Message
            )
        );
        Assert.Equal(ExtractState.Current, Assert.Single(_intake.Register.List(history: false)).State);
    }

    private string[] States() =>
        [.. _intake.Register.List(history: true).Select(listed => $"{listed.Entry.Extract.Id} {listed.State}")];
}
