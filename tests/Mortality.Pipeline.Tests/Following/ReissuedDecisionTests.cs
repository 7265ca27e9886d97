using Mortality.Domain.Dates;
using Mortality.Domain.Review;
using Mortality.Review;
using Mortality.Storage;

namespace Mortality.Pipeline.Tests.Following;

public sealed class ReissuedDecisionTests
{
    private const string Her = "X1,Vorlande,Ozeline,F,1892-03-14,1992-05-17,24001,101";
    private const string Other = "Y1,Quimpe,Rose,F,1890-01-02,1991-06-07,24001,5";

    [Theory]
    [InlineData("X1,Vorlandes,Ozeline,F,1892-03-14,1992-05-17,24001,101", "refuted")]
    [InlineData("X1,Vorlande,Ozelina Marie,F,1892-03-14,1992-05-17,,", "refuted")]
    [InlineData("X1,Tourbel,Ozeline,F,1892-03-14,1992-05-17,24001,101", "refuted")]
    [InlineData("X1,Ozeline,Vorlande,F,1892-03-14,1992-05-17,24001,101", "refuted")]
    [InlineData("X1,,,F,1892-03-14,1992-05-17,,", "refuted")]
    [InlineData("X1,Vorlande,Ozeline,F,1892-03-14,1992-05-18,24001,101", "pending")]
    [InlineData("X1,Vorlandes,Ozeline,F,1882-03-14,1992-05-27,24001,101", "pending")]
    [InlineData("X1,Vorlande,Ozeline,M,1892-03-14,1992-05-17,24001,101", "pending")]
    [InlineData("X1,Vorlande,Albertine,F,1892-03-14,1992-05-17,,", "pending")]
    [InlineData("X1,Vorlande,O.,F,1892-03-14,1992-05-18,,", "pending")]
    [InlineData("X1,Sauvignol,Clotilde,F,1893-11-30,1994-01-09,24002,8", "unchecked")]
    public async Task A_refusal_holds_on_the_same_facts_and_makes_the_case_wait_on_others(
        string reissued,
        string verdict
    )
    {
        using Study study = new();
        await study.ReissueAsync(Her, Other);
        study.Decide("X1", DecisionKind.Refute);

        await study.ReissueAsync(Other, reissued);

        Assert.Equal((verdict, "unchecked"), (study.Verdict("X1"), study.Verdict("Y1")));
        Assert.Equal(verdict == "unchecked" ? 1 : 0, study.Review.DecisionsWithoutCase().Count);
        Assert.Equal(verdict == "unchecked" ? 0 : 1, study.Case("X1").History.Count);
        Assert.Equal(verdict == "pending", study.Cases["X1"]["flags"].Contains("record_changed"));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_case_that_waits_is_held_out_until_the_decision_is_attached(bool onServer)
    {
        using Study study = new(onServer);
        study.Desk.Put("isle/population.json", """{ "deathsFrom": "1970-01-01", "deathsTo": "2020-12-31" }""");
        await study.ReissueAsync(Her, Other);
        string formerId = study.Cases["X1"]["case_id"];
        Decision earlier = study.Decide("X1", DecisionKind.CorrectDate, request =>
            request with
            {
                BirthDate = PartialDate.Of(1897, 3, 14),
                Note = "Act seen",
            }
        );

        await study.ReissueAsync(Her.Replace("05-17", "05-18"), Other);
        Assert.Equal(("false", "pending_review"), (study.Cases["X1"]["included"], study.Cases["X1"]["reason"]));
        Assert.Equal(earlier.Id, Assert.Single(study.Review.Case(formerId).Unapplied).Id);
        Assert.Equal("X1", Assert.Single(study.Review.Queue(new QueueQuery()).Cases).DeathId);

        Decision again = study.Decide("X1", default, request => request with { Attaches = earlier.Id });
        Assert.Equal((DecisionKind.CorrectDate, "Act seen"), (again.Kind, again.Note));
        Assert.Empty(study.Review.Queue(new QueueQuery()).Cases);
        await study.RunAsync();
        Assert.Equal(
            ("corrected", "95", "true"),
            (study.Verdict("X1"), study.Cases["X1"]["age_years"], study.Cases["X1"]["included"])
        );

        study.Decide("X1", DecisionKind.Undo);
        await study.RunAsync();
        Assert.Equal("pending", study.Verdict("X1"));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Swapped_ids_take_no_decision_with_them(bool onServer)
    {
        using Study study = new(onServer);
        await study.ReissueAsync(
            "1,,,F,1890-02-13,1996-01-20,,",
            "2,,,F,1880-07-24,1996-01-20,,",
            "3,,,F,1893-09-02,1996-01-20,,"
        );
        study.Decide("1", DecisionKind.KeepClaim);
        study.Decide("2", DecisionKind.Refute);

        await study.ReissueAsync(
            "1,,,F,1880-07-24,1996-01-20,,",
            "3,,,F,1890-02-13,1996-01-20,,",
            "2,,,F,1893-09-02,1996-01-20,,"
        );

        Assert.Equal(
            ("refuted", "unchecked", "confirmed"),
            (study.Verdict("1"), study.Verdict("2"), study.Verdict("3"))
        );
        Assert.Empty(study.Case("2").History);
        Assert.All(study.Review.Queue(new QueueQuery { State = QueueState.All }).Cases, found =>
            Assert.False(found.AwaitsRun)
        );
        study.Decide("2", DecisionKind.KeepClaim, request => request with { Version = 0 });
        await study.RunAsync();
        Assert.Equal(("refuted", "confirmed"), (study.Verdict("1"), study.Verdict("2")));
    }

    [Fact]
    public async Task A_split_and_a_merge_hold_through_other_ids_and_spellings()
    {
        using Study study = new();
        string[] rows =
        [
            "T1,Jolivarde,Marie Rose,F,1890-06-15,1985-02-14,24001,7",
            "T2,Jolivarde,Marie,F,1891-09-25,1985-02-14,24001,7",
            "T3,Hespel,Berthe,F,1890-01-02,1991-06-07,,",
            "T4,Hespel,Berthe,F,1890-01-02,1991-06-08,,",
        ];
        await study.ReissueAsync(rows);
        study.Decide("T1|T2", DecisionKind.KeepClaim);
        study.Decide("T1|T2", DecisionKind.Split, request => request with { SplitRecord = "T2" });
        study.Decide("T3", DecisionKind.Merge, request => request with { MergedCase = study.Cases["T4"]["case_id"] });

        await study.ReissueAsync([.. rows.Select(row => "U" + row[1..].Replace("varde", "vard"))]);

        Assert.Equal(["U1", "U2", "U3|U4"], study.Cases.Keys.Order());
        Assert.Equal(("confirmed", "unchecked"), (study.Verdict("U1"), study.Verdict("U2")));
    }

    [Fact]
    public async Task A_verdict_is_about_the_case_as_a_waiting_split_or_merge_will_make_it()
    {
        using Study study = new();
        string[] split =
        [
            "T1,Jolivarde,Marie Rose,F,1890-06-15,1985-02-14,24001,7",
            "T2,Jolivarde,Marie,F,1891-09-25,1985-02-14,24001,7",
        ];
        const string Repeat = "T4,Hespel,Berthe,F,1890-01-02,1991-06-08,,";
        await study.ReissueAsync([.. split, "T3,Hespel,Berthe,F,1890-01-02,1991-06-07,,", Repeat]);
        study.Decide("T1|T2", DecisionKind.Split, request => request with { SplitRecord = "T2" });
        study.Decide("T1|T2", DecisionKind.Refute);
        study.Decide("T3", DecisionKind.Merge, request => request with { MergedCase = study.Cases["T4"]["case_id"] });
        study.Decide("T3", DecisionKind.Refute);

        await study.ReissueAsync([
            .. split,
            "U3,Hespels,Berthe,F,1890-01-02,1991-06-07,,",
            "U4,Hespel,Bertha,F,1890-01-02,1991-06-08,,",
        ]);
        Assert.Equal(
            ("refuted", "unchecked", "refuted"),
            (study.Verdict("T1"), study.Verdict("T2"), study.Verdict("U3|U4"))
        );

        await study.ReissueAsync([.. split, Repeat]);
        Assert.Equal("refuted", study.Verdict("T4"));
    }

    [Fact]
    public async Task A_decision_does_not_pass_to_a_lookalike_when_its_person_goes()
    {
        using Study study = new();
        string[] twins = ["N2,,,F,1890-02-13,1992-01-20,,", "T2,Lumeau,Maria,F,1891-01-01,1992-02-02,,"];
        await study.ReissueAsync([
            .. twins,
            "N1,,,F,1890-02-13,1992-01-20,,",
            "T1,Lumeau,Marie,F,1891-01-01,1992-02-02,,",
        ]);
        study.Decide("N1", DecisionKind.Refute);
        study.Decide("T1", DecisionKind.Refute);

        await study.ReissueAsync(twins);

        Assert.Equal(("pending", "pending"), (study.Verdict("N2"), study.Verdict("T2")));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_decision_without_a_case_is_told_and_can_be_attached_dismissed_or_erased(bool onServer)
    {
        using Study study = new(onServer);
        await study.ReissueAsync(Her, Other);
        Decision hers = study.Decide("X1", DecisionKind.Refute);
        Decision others = study.Decide("Y1", DecisionKind.KeepClaim, request =>
            request with
            {
                Note = "Madame Quimpe",
            }
        );

        await study.ReissueAsync("Z1,Sauvignol,Clotilde,F,1893-11-30,1994-01-09,,");
        Assert.True(study.Desk.Said("the death X1: born 1892-03-14"));
        Assert.False(study.Desk.Said("Vorlande"));
        Assert.Equal(
            ["Vorlande", "Quimpe"],
            study.Review.DecisionsWithoutCase().Select(lost => lost.Subject.Records[0].Surname)
        );

        study.Decide("Z1", default, request => request with { Attaches = hers.Id });
        Assert.Throws<DecisionRefusedException>(() =>
            study.Decide("Z1", default, request => request with { Attaches = hers.Id })
        );
        Assert.Equal(
            2,
            new DecisionsWithoutCase(study.Desk.Database, TimeProvider.System).Erase(
                others.CaseId,
                "Ada",
                TestContext.Current.CancellationToken
            )
        );
        Assert.Empty(study.Review.DecisionsWithoutCase());
        Assert.DoesNotContain("Quimpe", RecordJson.Write(study.Review.Decisions()));

        await study.RunAsync();
        Assert.Equal("refuted", study.Verdict("Z1"));
        Assert.False(study.Desk.Said("no longer among"));
    }

    [Fact]
    public async Task An_opposed_person_stays_hidden_after_a_respelling_and_idle_opposition_rows_are_told()
    {
        using Study study = new();
        await study.ReissueAsync(Her, Other);
        study.Decide("X1", DecisionKind.AddDocument, request => request with { Document = new()
                {
                    Kind = "census",
                    Date = PartialDate.Of(1901),
                    Age = 9,
                } });
        study.Desk.Put(
            "isle/deaths/opposition.csv",
            "Date de décès;Code du lieu de décès;Numéro d'acte de décès\n19920517;24001;101\n19920517;;7\n"
        );

        await study.ReissueAsync(Her.Replace("Vorlande", "Vorlandes"), Other);
        Assert.DoesNotContain("Vorland", RecordJson.Write(study.Review.Decisions()));
        Assert.Contains("1 of 2 rows of the opposition files", File.ReadAllText(study.Desk.Latest("manifest.json")));
        Assert.Equal("3", Assert.Single(study.Desk.Table("warnings.csv"))["line"]);

        await study.ReissueAsync(Other);
        Assert.DoesNotContain("Vorland", RecordJson.Write(study.Review.DecisionsWithoutCase()));
    }
}
