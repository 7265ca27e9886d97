using Mortality.Domain.Review;
using Mortality.Pipeline.Tests.Following;
using Mortality.Review;

namespace Mortality.Pipeline.Tests.Validating;

/// <summary>What decisions do to the competition for births. Every woman here claims an age that needs proof.</summary>
public sealed class TeachingTests : IDisposable
{
    private const string Her = "Valdorne,Perpétue,F";
    private const string First = $"first,{Her},1880-03-10,1989-06-01";
    private const string Second = $"second,{Her},1880-03-10,1987-11-23";
    private const string Birth = $"x,{Her},1880-03-10,Brizac";
    private const string Namesake = $"y,{Her},1880-03-10,Kerloc";

    private Study _study = new();

    public void Dispose() => _study.Dispose();

    [Fact]
    public async Task A_rival_moves_on_to_the_other_birth_with_no_new_search_until_the_acceptance_is_undone()
    {
        await RunAsync([First, Second], [Birth, Namesake]);
        string[] undecided = _study.Desk.FiveFiles("isle");
        Assert.Equal(("pending", "pending"), (_study.Verdict("first"), _study.Verdict("second")));

        Accept("first", "x");
        await _study.RunAsync();

        Assert.False(_study.Desk.Said("isle: linking"));
        Assert.True(_study.Desk.Said("judging 2 of"));
        Assert.Equal((("confirmed", "x"), ("confirmed", "y")), (Result("first"), Result("second")));
        Assert.Equal(["y"], Offered("second"));

        _study.Decide("first", DecisionKind.Undo);
        await _study.RunAsync();

        Assert.Equal(undecided, _study.Desk.FiveFiles("isle"));
    }

    [Fact]
    public async Task An_undone_decision_leaves_no_trace_in_another_cases_risk()
    {
        await RunAsync([First, "other,Orvel,Aglaé,F,1880-07-02,1989-09-15"], [Birth]);
        string[] undecided = _study.Desk.FiveFiles("isle");

        _study.Decide("first", DecisionKind.KeepClaim);
        _study.Decide("first", DecisionKind.Undo);
        await _study.RunAsync();

        Assert.Equal(undecided, _study.Desk.FiveFiles("isle"));
    }

    [Fact]
    public async Task A_birth_that_was_no_longer_offered_does_not_reopen_the_rivals_own_acceptance()
    {
        await RunAsync(
            [$"first,{Her},1880,1989-06-01", $"second,{Her},1880,1987-11-23"],
            [Birth, $"y,{Her},1880-09-21,Kerloc"]
        );
        Accept("first", "x");
        await _study.RunAsync();
        Assert.Equal(["y"], Offered("second"));

        Accept("second", "y");
        await _study.RunAsync();

        Assert.Equal((("confirmed", "x"), ("confirmed", "y")), (Result("first"), Result("second")));
    }

    [Fact]
    public async Task A_rival_that_loses_its_only_birth_is_told_so_and_can_be_settled_without_one()
    {
        await RunAsync([First, Second], [Birth]);
        Accept("first", "x");
        await _study.RunAsync();

        Assert.Equal((("confirmed", "x"), ("pending", "")), (Result("first"), Result("second")));
        Assert.Contains("birth_given_to_another", _study.Cases["second"]["flags"]);
        Assert.Equal("first", Assert.Single(_study.Case("second").Rivals).Record.Id);

        _study.Decide("second", DecisionKind.NoneOfTheseBirths);
        await _study.RunAsync();

        Assert.Equal(("unverified", "no_birth_record"), (_study.Verdict("second"), _study.Cases["second"]["flags"]));
        Assert.DoesNotContain("birth_claimed_twice", _study.Cases["first"]["flags"]);
    }

    [Fact]
    public async Task A_rival_that_was_sure_of_the_birth_is_not_confirmed_by_its_next_best()
    {
        const string Stranger = "stranger,Ombrecourt,Zoé,F,1881-05-05,1989-01-01";
        await RunAsync([First, Stranger], [Birth, $"y,{Her},1880-03-12,Kerloc"]);
        Assert.Equal(("confirmed", "x"), Result("first"));

        Accept("stranger", "x");
        await _study.RunAsync();

        Assert.Equal(("pending", "y"), Result("first"));
        Assert.Contains("birth_given_to_another", _study.Cases["first"]["flags"]);
    }

    [Fact]
    public async Task A_kept_claim_reopens_when_the_birth_behind_it_is_given_to_another()
    {
        await RunAsync([First, "stranger,Ombrecourt,Zoé,F,1881-05-05,1989-01-01"], [Birth]);
        _study.Decide("first", DecisionKind.KeepClaim);
        Accept("stranger", "x");
        await _study.RunAsync();

        Assert.True(_study.Case("first").Summary.IsReopened);
    }

    [Theory]
    [InlineData($"first,{Her},1880-03-10,1989-06-02")]
    [InlineData($"{First}\nchild,{Her},1880-03-10,1881-01-05")]
    public async Task An_acceptance_that_no_longer_holds_takes_no_birth(string reissued)
    {
        await RunAsync([First, Second], [Birth]);
        Accept("first", "x");

        await RunAsync([reissued, Second], [Birth]);

        Assert.Equal(("pending", "pending"), (_study.Verdict("first"), _study.Verdict("second")));
        Assert.DoesNotContain("birth_given_to_another", _study.Cases["second"]["flags"]);
    }

    [Fact]
    public async Task An_accepted_birth_that_is_respelt_is_not_left_to_the_rival()
    {
        await RunAsync([First, Second], [Birth]);
        Accept("first", "x");

        await RunAsync([First, Second], [$"x,{Her},1880-03-10,Brizac-le-Haut"]);

        Assert.Equal(("confirmed", "pending"), (_study.Verdict("first"), _study.Verdict("second")));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Rejected_births_stay_out_when_renumbered_and_a_later_one_reopens_the_case(bool onServer)
    {
        _study.Dispose();
        _study = new Study(onServer);
        await RunAsync([First], [Birth, Namesake]);
        _study.Decide("first", DecisionKind.NoneOfTheseBirths);
        await _study.RunAsync();

        Assert.False(_study.Desk.Said("isle: linking"));
        Assert.Equal(("unverified", ""), Result("first"));

        string[] renumbered = [$"n1,{Her},1880-03-10,Kerloc", $"n2,{Her},1880-03-10,Brizac"];
        await RunAsync([First], renumbered);

        Assert.Equal(("unverified", ""), Result("first"));
        Assert.Empty(Offered("first"));

        await RunAsync([First], [.. renumbered, $"late,{Her},1880-03-10,Lumeau"]);

        Assert.Equal((("pending", "late"), true), (Result("first"), _study.Case("first").Summary.IsReopened));
        Assert.Equal(["late"], Offered("first"));

        _study.Decide("first", DecisionKind.Undo);
        await _study.RunAsync();

        Assert.Equal(["late", "n1", "n2"], Offered("first"));
    }

    [Fact]
    public async Task A_rejected_birth_is_left_to_the_rival_and_can_still_be_accepted()
    {
        await RunAsync([First, Second], [Birth]);
        _study.Decide("first", DecisionKind.NoneOfTheseBirths);
        await _study.RunAsync();

        Assert.Equal((("unverified", ""), ("confirmed", "x")), (Result("first"), Result("second")));

        Accept("first", "x");
        await _study.RunAsync();

        Assert.Equal((("confirmed", "x"), ("pending", "")), (Result("first"), Result("second")));
    }

    [Fact]
    public async Task Births_that_the_reviewer_was_not_shown_cannot_be_rejected()
    {
        await RunAsync([First, "alone,Ombrecourt,Zoé,F,1881-05-05,1989-01-01"], [Birth, Namesake]);

        Refusal RefusalOf(string death, params string[] shown) =>
            Assert
                .Throws<DecisionRefusedException>(() =>
                    _study.Decide(death, DecisionKind.NoneOfTheseBirths, request =>
                        request with
                        {
                            BirthsShown = shown,
                        }
                    )
                )
                .Refusal;

        Assert.Equal((Refusal.BirthsChanged, Refusal.NothingToReject), (RefusalOf("first", "x"), RefusalOf("alone")));
    }

    private Task RunAsync(string[] deaths, string[] births)
    {
        _study.Desk.Put("isle/population.json", """{ "minAge": 90, "validateFromAge": 105 }""");
        _study.Desk.Put("isle/deaths/village.csv", Village.Deaths(Enumerable.Range(1, 40)));
        _study.Desk.Put("isle/births/village.csv", Village.Births(Enumerable.Range(1, 70)));
        _study.Desk.Put("isle/deaths/old.csv", Village.DeathsHeader + string.Join('\n', deaths) + '\n');
        _study.Desk.Put(
            "isle/births/old.csv",
            $"id,surname,given_names,sex,birth_date,birth_place\n{string.Join('\n', births)}\n"
        );
        return _study.RunAsync();
    }

    private void Accept(string death, string birth) =>
        _study.Decide(death, DecisionKind.Accept, request => request with { BirthId = birth });

    private (string Verdict, string Birth) Result(string death) =>
        (_study.Verdict(death), _study.Cases[death]["birth_id"]);

    private string[] Offered(string death) =>
        [.. _study.Case(death).Candidates.Select(candidate => candidate.Birth.Record.Id).Order(StringComparer.Ordinal)];
}
