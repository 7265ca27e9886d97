using Mortality.Domain.Dates;
using Mortality.Domain.Review;

namespace Mortality.Review.Tests;

/// <summary>
/// The decisions that leave an age unproved: cannot tell, a note, and one reviewer's where two are needed.
/// </summary>
public sealed class UnsettledCaseTests : IDisposable
{
    private const string TwoReviewers = """{ "secondReviewFromAge": 110 }""";
    private const string HerBirth = "b1,Ravenac,Eudoxie Perpétue,F,1880-03-14,Val-Neuf";

    private readonly Hunt _hunt = new();

    public void Dispose() => _hunt.Dispose();

    [Fact]
    public async Task Cannot_tell_leaves_the_queue_unproved_and_comes_back_with_anything_new()
    {
        await _hunt.StartAsync();
        _hunt.Decide(DecisionKind.CannotTell);
        Assert.Equal(0, _hunt.OpenCases());
        await _hunt.RunAsync();
        Assert.Equal(("unverified", "false", 0), (_hunt["d1"]["verdict"], _hunt["d1"]["included"], _hunt.OpenCases()));
        Assert.Contains("cannot_tell", _hunt["d1"]["flags"]);

        _hunt.PutBirths(HerBirth);
        await _hunt.RunAsync();
        Assert.Equal(("pending", "true", 1), (_hunt["d1"]["verdict"], _hunt["d1"]["reopened"], _hunt.OpenCases()));

        _hunt.Enter(Hunt.RightCertificate);
        await _hunt.RunAsync();
        Assert.Equal("confirmed", _hunt["d1"]["verdict"]);
    }

    [Fact]
    public async Task Cannot_tell_takes_away_a_confirmation()
    {
        await _hunt.StartAsync();
        _hunt.Enter(Hunt.RightCertificate);
        _hunt.Decide(DecisionKind.CannotTell);
        await _hunt.RunAsync();

        Assert.Equal(("pending", "D", 0), (_hunt["d1"]["verdict"], _hunt["d1"]["grade"], _hunt.OpenCases()));
    }

    [Fact]
    public async Task A_note_alone_changes_no_verdict_even_when_its_record_is_redated()
    {
        await _hunt.StartAsync();
        Assert.Equal(Refusal.EmptyNote, Refused(DecisionKind.Note, "Ada"));
        string[] before = _hunt.Study.FiveFiles("isle");
        _hunt.Desk.Decide(_hunt.Request(DecisionKind.Note) with { Note = "Wrote to the town hall" });
        Assert.Equal(1, _hunt.OpenCases());
        await _hunt.RunAsync();
        Assert.Equal(before, _hunt.Study.FiveFiles("isle"));

        _hunt.Study.Put(
            "isle/deaths/a.csv",
            Hunt.Header + "d1,RAVENAC,EUDOXIE PERPETUE,F,1880-03-15,VAL-NEUF,1991-06-01,Port-Bas\n"
        );
        await _hunt.RunAsync();
        Assert.Equal(("unverified", "false"), (_hunt["d1"]["verdict"], _hunt["d1"]["reopened"]));
    }

    [Fact]
    public async Task From_the_age_set_a_finding_waits_for_another_person()
    {
        await _hunt.StartAsync(TwoReviewers);
        Assert.Equal(Refusal.NothingToAgree, Refused(DecisionKind.Agree, "Bea"));
        _hunt.Enter(
            Hunt.RightCertificate with
            {
                BirthDate = PartialDate.Of(1890, 3, 14),
                Date = PartialDate.Of(1890, 3, 15),
            },
            by: "Adèle"
        );
        await _hunt.RunAsync();
        Assert.Equal(("pending", "111", 1), (_hunt["d1"]["verdict"], _hunt["d1"]["age_years"], _hunt.OpenCases()));
        Assert.Contains("awaits_second_reviewer", _hunt["d1"]["flags"]);
        Assert.Equal(Refusal.OwnDecision, Refused(DecisionKind.Agree, " ADELE"));

        _hunt.Decide(DecisionKind.Agree, "Bea");
        Assert.Equal(0, _hunt.OpenCases());
        await _hunt.RunAsync();
        Assert.Equal(("corrected", "101"), (_hunt["d1"]["verdict"], _hunt["d1"]["age_years"]));

        // The agreement was to the certificate, and does not cover what is decided next.
        _hunt.Decide(DecisionKind.Refute, "Adèle");
        Assert.Equal(1, _hunt.OpenCases());
        await _hunt.RunAsync();
        Assert.Equal("pending", _hunt["d1"]["verdict"]);
    }

    [Theory]
    [InlineData("Bea", DecisionKind.KeepClaim, "confirmed")]
    [InlineData("Ada", DecisionKind.KeepClaim, "pending")]
    [InlineData("Bea", DecisionKind.Refute, "pending")]
    internal async Task The_same_finding_by_another_person_is_an_agreement(
        string second,
        DecisionKind kind,
        string verdict
    )
    {
        await _hunt.StartAsync(TwoReviewers);
        _hunt.Decide(DecisionKind.KeepClaim);
        Assert.Equal(1, _hunt.OpenCases());

        _hunt.Decide(kind, second);
        Assert.Equal(verdict == "pending" ? 1 : 0, _hunt.OpenCases());
        await _hunt.RunAsync();

        Assert.Equal(verdict, _hunt["d1"]["verdict"]);
    }

    [Theory]
    [InlineData("{}", null, true)]
    [InlineData("{}", HerBirth, false)]
    [InlineData("""{ "validateFromAge": 112 }""", null, false)]
    public async Task Keeping_a_claim_lacks_its_reason_only_where_a_document_is_needed_and_missing(
        string settings,
        string births,
        bool lacks
    )
    {
        await _hunt.StartAsync(settings, births);
        DecisionRequest keep = _hunt.Request(DecisionKind.KeepClaim);

        Assert.Equal(lacks, _hunt.Desk.Check(keep).LacksReason);
        Assert.False(_hunt.Desk.Check(keep with { Note = "Known to the town hall since 1901" }).LacksReason);
    }

    private Refusal Refused(DecisionKind kind, string by) =>
        Assert.Throws<DecisionRefusedException>(() => _hunt.Decide(kind, by)).Refusal;
}
