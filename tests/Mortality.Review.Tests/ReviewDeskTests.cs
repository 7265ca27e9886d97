using Microsoft.EntityFrameworkCore;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using Mortality.Pipeline.Tests;
using Mortality.Storage;
using Mortality.Storage.Tests;
using Mortality.Validation;
using Mortality.Validation.Review;

namespace Mortality.Review.Tests;

public abstract class ReviewDeskTests : IDisposable
{
    private const string Deaths = """
        id,surname,given_names,sex,birth_date,birth_place,father_name,mother_name,death_date,death_place_code,act_number
        too-old,Quenneville,Léocadie,F,1884-05-14,Rigaud,Anselme Quenneville,Odile Brabant,1996-09-03,,
        no-paper,Thibaudeau,Perpétue,F,1889-02-11,Oka,,,1996-03-01,,
        merged,Lachapelle,Zélia,F,1890-07-02,Hudson,,,1983-01-09,71100,12
        merged-too,Lachapele,Zélia,F,1890-07-03,Hudson,,,1983-01-09,71100,12

        """;

    private const string Births = """
        id,surname,given_names,sex,birth_date,birth_place,father_name,mother_name
        b-own,Quenneville,Léocadie,F,1894-05-14,Rigaud,Anselme Quenneville,Odile Brabant
        b-brother,Quenneville,Moïse,M,1891-01-20,Rigaud,Anselmus Quenneville,Odilia Brabant
        b-cousin,Quenneville,Rosilda,F,1892-08-08,Rigaud,Omer Quenneville,Céline Lalonde
        b-far,de Villemure,Fabiola,F,1887-10-03,Chambly,,

        """;

    private readonly Desk _study;
    private readonly StudyDatabase _database;
    private readonly ReviewDesk _desk;

    private ReviewDeskTests(bool onServer)
    {
        _study = new Desk(onServer ? new ServerDatabase() : null);
        _study.Put(
            "isle/population.json",
            """{ "minAge": 90, "validateFromAge": 105, "deathsFrom": "1970-01-01", "deathsTo": "2020-12-31" }"""
        );
        _study.Put("isle/deaths/deaths.csv", Deaths);
        _study.Put("isle/births/births.csv", Births);
        _database = _study.Database;
        _desk = new ReviewDesk(_database, TimeProvider.System);
    }

    public void Dispose()
    {
        _study.Dispose();
        GC.SuppressFinalize(this);
    }

    [Fact]
    public async Task A_case_shows_its_candidate_the_siblings_and_where_each_record_is()
    {
        await _study.RunAsync();

        CaseFile file = _desk.Case(Id("too-old"));

        Assert.Equal(["no-paper", "too-old"], Open().Order());
        Assert.Equal(
            (112, 102, Verdict.Pending),
            (file.Summary.ClaimedAge, file.Summary.DocumentedAge, file.Summary.Verdict)
        );
        Assert.Equal(("isle/deaths/deaths.csv", 2), (file.Sources[0].File, file.Sources[0].Record.Line));
        Assert.Equal("b-own", file.Candidates[0].Birth.Record.Id);
        Assert.Contains(file.Candidates[0].Evidence, evidence => evidence.Level == Linkage.Model.Level.Decade);
        Assert.Equal("b-brother", Assert.Single(file.Candidates[0].Siblings).Record.Id);
    }

    [Fact]
    public async Task A_decision_leaves_the_queue_at_once_and_outlives_a_reissue_and_new_settings()
    {
        await _study.RunAsync();

        _desk.Decide(
            new DecisionRequest(Id("too-old"), DecisionKind.Accept, "Ada") { BirthId = "b-own", Note = "=1+1" }
        );

        Assert.Equal(["no-paper"], Open());
        _study.Put("isle/deaths/deaths.csv", Deaths.Replace("too-old,", "renamed,"));
        _study.Put("isle/births/births.csv", Births.Replace("b-own", "b-renamed"));
        _study.Put(
            "isle/population.json",
            """{ "minAge": 90, "validateFromAge": 100, "deathsFrom": "1970-01-01", "deathsTo": "2020-12-31" }"""
        );
        await _study.RunAsync();
        Assert.Equal(("corrected", "1894-05-14"), Outcome("renamed"));
        Assert.Equal("=1+1", Assert.Single(_desk.Case(Id("renamed")).History).Note);
        Assert.False(_desk.Case(Id("renamed")).Summary.AwaitsRun);
    }

    [Fact]
    public async Task Undo_adds_to_the_history_and_puts_the_case_back()
    {
        await _study.RunAsync();
        _desk.Decide(new DecisionRequest(Id("no-paper"), DecisionKind.KeepClaim, "Ada"));
        await _study.RunAsync();
        Assert.Equal(("confirmed", "1889-02-11"), Outcome("no-paper"));

        _desk.Decide(new DecisionRequest(Id("no-paper"), DecisionKind.Undo, "Bo"));

        Assert.Contains("no-paper", Open());
        await _study.RunAsync();
        Assert.Equal(("unverified", "1889-02-11"), Outcome("no-paper"));
        Assert.Equal([DecisionKind.KeepClaim, DecisionKind.Undo], _desk.Decisions().Select(decision => decision.Kind));
        Assert.Throws<StorageException>(() =>
            _database.Use(db => db.Set<Decision>().ExecuteDelete(), TestContext.Current.CancellationToken)
        );
    }

    [Fact]
    public async Task Of_reviewers_who_decide_at_once_one_is_recorded_and_the_others_are_told()
    {
        await _study.RunAsync();
        string id = Id("too-old");

        Exception[] outcomes = await Task.WhenAll(
            Enumerable
                .Range(0, 4)
                .Select(n =>
                    Task.Run(() =>
                        Record.Exception(() =>
                            _desk.Decide(new DecisionRequest(id, DecisionKind.Refute, $"reviewer {n}") { Version = 0 })
                        )
                    )
                )
        );

        Decision first = Assert.Single(_desk.Decisions());
        Assert.Equal(
            [first.By, first.By, first.By],
            outcomes.OfType<DecisionRefusedException>().Select(told => told.Earlier.By)
        );
        Assert.Equal(
            Refusal.Conflict,
            Refused(new DecisionRequest(id, DecisionKind.KeepClaim, "someone without a version"))
        );
    }

    [Fact]
    public async Task A_decision_made_during_a_run_waits_for_the_next()
    {
        await _study.RunAsync();
        string id = Id("no-paper");
        _study.OnMessage = message =>
        {
            if (message.Contains("judging", StringComparison.Ordinal))
            {
                _desk.Decide(
                    new DecisionRequest(id, DecisionKind.CorrectDate, "Ada") { BirthDate = PartialDate.Of(1899, 2, 11) }
                );
            }
        };

        await _study.RunAsync(retrain: true);

        Assert.Equal(("unverified", true), (Outcome("no-paper").Verdict, _desk.Case(id).Summary.AwaitsRun));
        Assert.Equal(["too-old"], Open());
        _study.OnMessage = null;
        await _study.RunAsync();
        Assert.Equal(("corrected", "1899-02-11"), Outcome("no-paper"));
    }

    [Fact]
    public async Task New_evidence_reopens_a_settled_case_until_it_is_settled_again()
    {
        await _study.RunAsync();
        _desk.Decide(new DecisionRequest(Id("no-paper"), DecisionKind.KeepClaim, "Ada"));
        _study.Put(
            "isle/births/more.csv",
            "id,surname,given_names,sex,birth_date,birth_place\nb-late,Thibaudeau,Perpétue,F,1899-02-11,Oka\n"
        );

        await _study.RunAsync();

        CaseFile file = _desk.Case(Id("no-paper"));
        Assert.Equal(
            (Verdict.Pending, true, "Ada"),
            (file.Summary.Verdict, file.Summary.IsReopened, Assert.Single(file.History).By)
        );
        Assert.Contains("no-paper", Open());
        _desk.Decide(
            new DecisionRequest(Id("no-paper"), DecisionKind.KeepClaim, "Bo") { Version = file.Summary.Version }
        );
        await _study.RunAsync();
        Assert.Equal("confirmed", Outcome("no-paper").Verdict);
    }

    [Fact]
    public async Task A_wrong_merge_is_split_and_an_added_census_proves_an_age()
    {
        await _study.RunAsync();
        var census = new EvidenceRecord
        {
            Kind = "census",
            Date = PartialDate.Of(1901, 3, 31),
            BirthDate = PartialDate.Of(1889, 2, 11),
        };

        _desk.Decide(
            new DecisionRequest(Id("merged|merged-too"), DecisionKind.Split, "Ada") { SplitRecord = "merged-too" }
        );
        _desk.Decide(new DecisionRequest(Id("no-paper"), DecisionKind.AddDocument, "Ada") { Document = census });

        Assert.Equal(census.BirthDate, Assert.Single(_desk.Case(Id("no-paper")).Sightings).Document.Record.BirthDate);
        await _study.RunAsync();
        Assert.Equal(["merged", "merged-too", "no-paper", "too-old"], _study.DeathIds());
        Assert.Equal("confirmed", Outcome("no-paper").Verdict);
    }

    [Fact]
    public async Task A_request_that_cannot_be_applied_is_refused_and_leaves_no_trace()
    {
        await _study.RunAsync();
        var request = new DecisionRequest(Id("too-old"), DecisionKind.Accept, "Ada");

        Assert.Equal(Refusal.NoSuchCase, Refused(request with { CaseId = "nobody" }));
        Assert.Equal(Refusal.NoReviewer, Refused(request with { By = " " }));
        Assert.Equal(Refusal.NoSuchBirth, Refused(request with { BirthId = "b-none" }));
        Assert.Equal(
            Refusal.ImpossibleDate,
            Refused(request with { Kind = DecisionKind.CorrectDate, BirthDate = PartialDate.Of(1999) })
        );
        Assert.Equal(
            Refusal.NothingToSplit,
            Refused(request with { Kind = DecisionKind.Split, SplitRecord = "too-old" })
        );
        Assert.Equal(
            Refusal.IncompleteDocument,
            Refused(
                request with
                {
                    Kind = DecisionKind.AddDocument,
                    Document = new EvidenceRecord { Kind = "census" },
                }
            )
        );
        Assert.Equal(Refusal.Conflict, Refused(request with { Kind = DecisionKind.Refute, Version = 99 }));
        Assert.Equal(Refusal.NothingToUndo, Refused(request with { Kind = DecisionKind.Undo }));
        Assert.Empty(_desk.Decisions());
    }

    [Theory]
    [InlineData("leocadie QUENNEVILLE", "too-old")]
    [InlineData("Tibodo", "no-paper")]
    [InlineData("Thibuadeau perp", "no-paper")]
    [InlineData("too-old", "too-old")]
    [InlineData("100% _ ' <b>", null)]
    public async Task The_search_forgives_order_accents_spelling_and_slips(string typed, string found)
    {
        await _study.RunAsync();

        Assert.Equal(
            found,
            _desk.Queue(new QueueQuery { State = QueueState.All, Search = typed }).Cases.SingleOrDefault()?.DeathId
        );
    }

    [Fact]
    public async Task The_queue_filters_pages_and_goes_round_and_the_register_can_be_searched()
    {
        await _study.RunAsync();

        Assert.Equal(
            "too-old",
            Assert
                .Single(
                    _desk
                        .Queue(
                            new QueueQuery
                            {
                                Flag = Flag.AgeOverstated,
                                FromAge = 110,
                                Population = "isle",
                            }
                        )
                        .Cases
                )
                .DeathId
        );
        Assert.Equal(
            (3, 1),
            _desk.Queue(
                new QueueQuery
                {
                    State = QueueState.All,
                    Page = 2,
                    PageSize = 2,
                }
            )
                is var page
                ? (page.Total, page.Cases.Count)
                : default
        );
        Assert.Equal(
            (Id("no-paper"), Id("too-old")),
            (_desk.NextCase(Id("too-old"), new QueueQuery()), _desk.NextCase(Id("no-paper"), new QueueQuery()))
        );
        Assert.Equal(
            "b-far",
            Assert
                .Single(_desk.SearchBirths("isle", new() { Text = "fabiola vilemur", AroundYear = 1950 }).Births)
                .Record.Id
        );
        Assert.Equal(
            "b-cousin",
            Assert.Single(_desk.SearchBirths("isle", new() { Text = "Quenneville Lalonde" }).Births).Record.Id
        );
    }

    private string Id(string deathId) => Row(deathId)["case_id"];

    private (string Verdict, string BirthDate) Outcome(string deathId) =>
        (Row(deathId)["verdict"], Row(deathId)["birth_date"]);

    private Dictionary<string, string> Row(string deathId) =>
        _study.Table("isle/cases.csv").Single(row => row["death_id"] == deathId);

    private string[] Open() => [.. _desk.Queue(new QueueQuery()).Cases.Select(summary => summary.DeathId)];

    private Refusal Refused(DecisionRequest request) =>
        Assert.Throws<DecisionRefusedException>(() => _desk.Decide(request)).Refusal;

    public sealed class OnSqlite() : ReviewDeskTests(onServer: false);

    public sealed class OnPostgreSql() : ReviewDeskTests(onServer: true);
}
