using System.Text.Json.Nodes;
using Mortality.Pipeline.Tests;
using Mortality.Validation.Review;

namespace Mortality.Cli.Tests;

public sealed class ReviewTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_decision_takes_its_case_off_the_list_is_not_overwritten_and_reaches_the_next_release()
    {
        await Disputes.RunAsync(_folder);
        string id = Disputes.Released(_folder)["d1"]["case_id"];
        Assert.Contains(Disputes.OddSurname, (await InProcess.OnStudyAsync(_folder, "review", "list")).Output);

        Outcome both = await InProcess.OnStudyAsync(
            _folder,
            "review",
            "decide",
            id,
            "--by",
            "Ada",
            "--refute",
            "--keep-claim"
        );
        Outcome first = await Launch.RunAsync(
            _folder,
            "review",
            "decide",
            id,
            "--by",
            "Ada",
            "--accept",
            Disputes.BirthId,
            "--note",
            "Seen in the margin"
        );
        Outcome second = await InProcess.OnStudyAsync(_folder, "review", "decide", id, "--by", "Bruno", "--refute");

        Assert.Equal((2, 0, 1), (both.ExitCode, first.ExitCode, second.ExitCode));
        Assert.Contains("Ada decided this case first", second.Errors);
        JsonArray open = (await Disputes.ReviewAsync(_folder, "list")).AsArray();
        Assert.Equal(2, open.Count);
        Assert.DoesNotContain(id, open.Select(c => (string)c["caseId"]));
        Assert.Contains("Seen in the margin", (await InProcess.OnStudyAsync(_folder, "review", "show", id)).Output);

        await InProcess.OnStudyAsync(_folder, "run");
        Assert.Equal(
            ("corrected", "1881-03-14"),
            (Disputes.Released(_folder)["d1"]["verdict"], Disputes.Released(_folder)["d1"]["birth_date"])
        );
    }

    [Fact]
    public async Task None_of_these_births_records_which_were_shown_and_leaves_the_case_without_one()
    {
        await Disputes.RunAsync(_folder);
        string id = Disputes.Released(_folder)["d1"]["case_id"];

        JsonNode recorded = await Disputes.ReviewAsync(_folder, "decide", id, "--by", "Ada", "--none-of-these-births");
        await InProcess.OnStudyAsync(_folder, "run");

        Assert.Equal(
            ("none_of_these_births", Disputes.BirthId),
            ((string)recorded["kind"], (string)Assert.Single(recorded["rejectedBirths"].AsArray())["id"])
        );
        Assert.Equal(
            ("unverified", ""),
            (Disputes.Released(_folder)["d1"]["verdict"], Disputes.Released(_folder)["d1"]["birth_id"])
        );
    }

    [Fact]
    public async Task A_slip_beyond_the_record_is_refused_and_a_strangers_birth_is_warned_of()
    {
        await Disputes.RunAsync(_folder);
        string[] decide = ["review", "decide", Disputes.Released(_folder)["d3"]["case_id"], "--by", "Ada"];

        Outcome slip = await InProcess.OnStudyAsync(_folder, [.. decide, "--correct-date", "1862-09-20"]);
        Outcome meant = await InProcess.OnStudyAsync(
            _folder,
            [.. decide, "--correct-date", "1862-09-20", "--beyond-record"]
        );
        Outcome stranger = await InProcess.OnStudyAsync(_folder, [.. decide, "--accept", "b10"]);

        Assert.Equal((2, 0, 0), (slip.ExitCode, meant.ExitCode, stranger.ExitCode));
        Assert.Contains("age of 127", slip.Errors);
        Assert.Contains("hardly matches", stranger.Errors);
    }

    [Fact]
    public async Task A_spreadsheet_is_recorded_whole_or_not_at_all_and_only_once()
    {
        await Disputes.RunAsync(_folder);
        await Launch.RunAsync(_folder, "review", "export", "--out", "open.csv");
        Dictionary<string, Dictionary<string, string>> rows = Csv.Read(_folder.PathOf("open.csv"))
            .ToDictionary(row => row["given_names"][..1]);
        Assert.Equal(
            ("'" + Disputes.OddSurname, $"id:{Disputes.BirthId}"),
            (rows["U"]["surname"], rows["E"]["proposed_birth_id"])
        );

        // As a French spreadsheet saves it.
        string Row(string initial, string cells) =>
            $"{rows[initial]["case_id"]};{rows[initial]["version"]};{rows[initial]["proposed_birth_id"]};{cells}\r\n";
        Task<Outcome> ImportAsync(string lines, string by = "Ada") =>
            InProcess.OnStudyAsync(
                _folder,
                "review",
                "import",
                _folder.Write(
                    "filled.csv",
                    "case_id;version;proposed_birth_id;decision;birth_id;corrected_date;note\r\n" + lines
                ),
                "--by",
                by
            );
        string good = Row("E", "Accept;;;vu") + Row("U", "réfuter;;;") + Row("C", "correct date;;20/09/1883;");

        Outcome bad = await ImportAsync(
            Row("E", "accept;;;")
                + Row("U", "accept;1,20E+04;;")
                + Row("C", "correct_date;;03/04/1883;")
                + Row("E", "refute;;;")
        );
        Assert.Equal(1, bad.ExitCode);
        Assert.Contains("filled.csv, line 3: birth_id is the number 1,20E+04", bad.Errors);
        Assert.Contains("filled.csv, line 4: corrected_date is '03/04/1883'", bad.Errors);
        Assert.Contains("filled.csv, line 5: line 2 already decides", bad.Errors);

        Assert.Contains("Recorded: 3. Already recorded: 0.", (await ImportAsync(good)).Output);
        Assert.Contains("Recorded: 0. Already recorded: 3.", (await ImportAsync(good)).Output);
        Assert.Contains(
            "line 2: Ada decided this case first",
            (await ImportAsync(Row("E", "refute;;;"), by: "Bruno")).Errors
        );
        Assert.Equal(
            [("accept", "1881-03-14"), ("refute", null), ("correct_date", "1883-09-20")],
            (await Disputes.ReviewAsync(_folder, "history"))
                .AsArray()
                .OrderBy(d => (int)d["id"])
                .Select(d => ((string)d["kind"], (string?)d["birthDate"]))
        );
    }
}
