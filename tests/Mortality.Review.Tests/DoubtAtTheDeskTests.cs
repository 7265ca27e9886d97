using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using Mortality.Pipeline.Tests;
using Mortality.Storage.Tests;
using Mortality.Validation.Review;

namespace Mortality.Review.Tests;

public abstract class DoubtAtTheDeskTests : IDisposable
{
    private const string Deaths = """
        id,surname,given_names,sex,birth_date,birth_place,death_date
        married,Fenouil,Zélie Hélène,F,1884-02-18,Saint-Éloi,1994-06-25
        drawn,Gaudrin,Berthe,F,1890-05-10,Oka,1997-08-02
        once,Le Kerloc,Aglaé,F,1895-01-07,Oka,1991-03-10
        twice,Lekerloc,Aglaé,F,1895-01-07,Oka,1991-03-11
        """;

    private const string Births = """
        id,surname,given_names,sex,birth_date,birth_place
        own,Jouvance,Zélie Hélène,F,1884-02-18,St-Éloi
        stranger,Lumeau,Sidonie,F,1883-05-01,Hudson
        """;

    private readonly Desk _study;
    private readonly ReviewDesk _desk;

    private DoubtAtTheDeskTests(bool onServer)
    {
        _study = new Desk(onServer ? new ServerDatabase() : null);
        _study.Put(
            "isle/population.json",
            """{ "validateFromAge": 110, "sample": { "107": 1 }, "deathsFrom": "1970-01-01", "deathsTo": "2020-12-31" }"""
        );
        _study.Put("isle/deaths/deaths.csv", Deaths);
        _study.Put("isle/births/births.csv", Births);
        _desk = new ReviewDesk(_study.Database, TimeProvider.System);
    }

    public void Dispose()
    {
        _study.Dispose();
        GC.SuppressFinalize(this);
    }

    [Fact]
    public async Task A_birth_is_found_without_its_surname_and_shows_each_of_its_sources()
    {
        _study.Put("isle/births/again.csv", Births + "\nother,Orvel,Berthe,F,1870-01-01,Oka\n");
        await _study.RunAsync();

        string[] searches = ["zelie", "Hélène Saint-Éloi", "eloi", "1884-02-18", "18/02/1884", "Zélie 1884"];
        Assert.All(searches, text =>
            Assert.Equal(
                ["own"],
                _desk
                    .SearchBirths("isle", new() { Text = text, AroundYear = 1900 })
                    .Births.Select(birth => birth.Record.Id)
                    .Distinct()
            )
        );
        Assert.Empty(_desk.SearchBirths("isle", new() { Text = "Zélie 1885" }).Births);
        Assert.Single(_desk.Case(Row("married")["case_id"]).Candidates[0].OtherSources);
    }

    [Fact]
    public async Task A_strangers_birth_is_questioned_and_then_shown_as_chosen_with_no_probability_and_no_proof()
    {
        await _study.RunAsync();
        Assert.False(_desk.Check(Request("married", DecisionKind.Accept) with { BirthId = "own" }).IsWeakMatch);

        _desk.Decide(
            Request("married", DecisionKind.Accept) with
            {
                BirthId = "stranger",
            },
            out DecisionPreview preview
        );
        await _study.RunAsync();

        Assert.Equal((true, 111), (preview.IsWeakMatch, preview.Age));
        Assert.Equal(("", "C"), (Row("married")["probability"], Row("married")["grade"]));
        Assert.EndsWith("chosen_by_reviewer|weak_match", Row("married")["flags"]);
        Assert.True(_desk.Case(Row("married")["case_id"]).Candidates[0] is { IsChosen: true, Probability: null });
    }

    [Fact]
    public async Task An_age_beyond_the_record_is_refused_unless_it_is_meant()
    {
        await _study.RunAsync();
        PartialDate slip = PartialDate.Of(1864, 2, 18);
        DecisionRequest correction = Request("married", DecisionKind.CorrectDate) with { BirthDate = slip };

        Assert.All([correction, Certificate("married", slip)], request =>
            Assert.Equal(
                Refusal.BeyondRecord,
                Assert.Throws<DecisionRefusedException>(() => _desk.Decide(request)).Refusal
            )
        );
        _desk.Decide(correction with { BeyondRecord = true });
        await _study.RunAsync();

        Assert.Equal(("corrected", "130"), (Row("married")["verdict"], Row("married")["age_years"]));
    }

    [Fact]
    public async Task A_certificate_that_disagrees_is_counted_as_an_error_and_only_a_proof_is_called_validated()
    {
        await _study.RunAsync();
        _desk.Decide(Certificate("drawn", PartialDate.Of(1891, 5, 10)));
        _desk.Decide(Request("once", DecisionKind.KeepClaim));
        await _study.RunAsync();

        Assert.Equal(("corrected", "106"), (Row("drawn")["verdict"], Row("drawn")["age_years"]));
        Assert.Matches(
            @"107</th>(\s*<td>1</td>){3}\s*<td>100[.0]*%</td>\s*<td>1</td>",
            File.ReadAllText(_study.Latest("report.html"))
        );
        string[] idl = File.ReadAllLines(_study.Latest("isle/people_idl.txt"));
        Assert.EndsWith(";YES", idl.Single(line => line.Contains(Row("drawn")["case_id"], StringComparison.Ordinal)));
        Assert.EndsWith(
            ";SAMPLE OUT",
            idl.Single(line => line.Contains(Row("once")["case_id"], StringComparison.Ordinal))
        );
    }

    [Fact]
    public async Task Near_repeats_show_each_other_and_are_merged_until_that_is_undone()
    {
        await _study.RunAsync();
        string once = Row("once")["case_id"];
        string twice = Row("twice")["case_id"];
        Assert.Equal(
            [twice, once],
            new[] { once, twice }.Select(id => Assert.Single(_desk.Case(id).PossibleDuplicates).CaseId)
        );
        Assert.Throws<DecisionRefusedException>(() =>
            _desk.Decide(Request("once", DecisionKind.Merge) with { MergedCase = once })
        );

        _desk.Decide(Request("once", DecisionKind.Merge) with { MergedCase = twice });
        await _study.RunAsync();
        Assert.Equal(
            ("1991-03-10", "no_birth_record|sources_disagree"),
            (Row("once|twice")["death_date"], Row("once|twice")["flags"])
        );

        _desk.Decide(Request("once|twice", DecisionKind.Undo));
        await _study.RunAsync();
        Assert.Equal((once, twice), (Row("once")["case_id"], Row("twice")["case_id"]));
    }

    [Fact]
    public async Task Cases_that_were_decided_differently_wait_again_once_merged()
    {
        await _study.RunAsync();
        _desk.Decide(Request("once", DecisionKind.Refute));
        _desk.Decide(Request("twice", DecisionKind.KeepClaim));
        _desk.Decide(Request("once", DecisionKind.Merge) with { MergedCase = Row("twice")["case_id"] });
        await _study.RunAsync();

        Assert.Equal(("pending", "true"), (Row("once|twice")["verdict"], Row("once|twice")["reopened"]));
    }

    private Dictionary<string, string> Row(string deathId) =>
        _study.Table("isle/cases.csv").Single(row => row["death_id"] == deathId);

    private DecisionRequest Request(string deathId, DecisionKind kind) => new(Row(deathId)["case_id"], kind, "Ada");

    private DecisionRequest Certificate(string deathId, PartialDate born) =>
        Request(deathId, DecisionKind.AddDocument) with
        {
            Document = new EvidenceRecord
            {
                Kind = "birth",
                Date = born,
                BirthDate = born,
            },
        };

    public sealed class OnSqlite() : DoubtAtTheDeskTests(onServer: false);

    public sealed class OnPostgreSql() : DoubtAtTheDeskTests(onServer: true);
}
