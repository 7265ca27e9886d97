using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using Mortality.Pipeline.Settings;
using Mortality.Validation;
using Mortality.Validation.Review;
using static Mortality.Pipeline.Tests.Validating.Parish;

namespace Mortality.Pipeline.Tests.Validating;

public sealed class DecisionEffectTests : IDisposable
{
    private const string LaterBirth = $"b1,{Her},1900-03-10,{Family}";
    private const string Stranger = "b2,Maviel,Berthe,F,1891-07-02,Kerloc,Firmin Maviel,Léontine Gaudrin";

    private readonly Parish _parish = new();

    [Theory]
    [InlineData("accept", "corrected", "1900-03-10", 1)]
    [InlineData("keep_claim", "confirmed", "1890-03-10", 0.05)]
    [InlineData("correct_date", "corrected", "1895-01-02", 1)]
    [InlineData("refute", "refuted", "1890-03-10", 1)]
    public async Task A_decision_gives_the_verdict_through_a_reissue_until_it_is_undone(
        string code,
        string verdict,
        string born,
        double overstated
    )
    {
        Assert.True(Wording.TryParse(code, out DecisionKind kind));
        _parish.Births(LaterBirth);
        Case her = await _parish.ValidateAsync();
        _parish.Decide(her, kind, d =>
            d with
            {
                Birth = kind == DecisionKind.Accept ? her.Dossier.Birth : null,
                BirthDate = PartialDate.Of(1895, 1, 2),
            }
        );
        _parish.Births(Stranger, LaterBirth.Replace("b1,Orvel", "x9,ORVELL", StringComparison.Ordinal));
        _parish.Deaths(Death.Replace("Brizac", "BRIZAC", StringComparison.Ordinal));

        her = await _parish.ValidateAsync();
        Assert.Equal(
            (verdict, born, overstated),
            (Wording.Of(her.Verdict), her.BirthDate.ToString(), her.Assessment.OverstatementProbability)
        );
        Assert.Equal(kind == DecisionKind.KeepClaim, her.Flags.HasFlag(Flag.KeptByReviewer));

        _parish.Decide(her, DecisionKind.Undo, d => d with { Undoes = 1 });
        Assert.Equal(Verdict.Pending, (await _parish.ValidateAsync()).Verdict);
    }

    [Fact]
    public async Task Only_a_new_contradiction_reopens_a_case()
    {
        _parish.Births(LaterBirth);
        _parish.Linkage = new LinkageSettings { LinkThreshold = 1.1, ReviewThreshold = 1.1 };
        Case her = await _parish.ValidateAsync();
        Assert.Equal(Verdict.Unverified, her.Verdict);
        _parish.Decide(her, DecisionKind.KeepClaim);

        _parish.Linkage = new LinkageSettings();
        _parish.Evidence($"e1,{Her},census,1901-03-31,11,{Family},");
        Assert.Equal(Verdict.Confirmed, (await _parish.ValidateAsync()).Verdict);

        _parish.Evidence($"e2,{Her},census,1911-06-01,11,{Family},");
        her = await _parish.ValidateAsync();
        Assert.Equal((Verdict.Pending, true), (her.Verdict, her.Assessment.IsReopened));

        _parish.Decide(her, DecisionKind.KeepClaim);
        Assert.Equal(Verdict.Confirmed, (await _parish.ValidateAsync()).Verdict);
    }

    [Fact]
    public async Task A_burial_found_later_reopens_an_accepted_birth()
    {
        _parish.Births(LaterBirth);
        Case her = await _parish.ValidateAsync();
        _parish.Decide(her, DecisionKind.Accept, d => d with { Birth = her.Dossier.Birth });
        _parish.Deaths(Death, $"child,{Her},1900-03-10,{Family},1901-01-05,");

        Assert.True((await _parish.ValidateAsync()).Assessment.IsReopened);
    }

    [Fact]
    public async Task Accepting_anothers_birth_puts_that_case_in_doubt()
    {
        _parish.Births(Stranger);
        _parish.Deaths(Death, "other,Maviel,Berthe,F,1891-07-02,Kerloc,Firmin Maviel,Léontine Gaudrin,1998-01-01,");
        _parish.Decide(await _parish.ValidateAsync(), DecisionKind.Accept, d =>
            d with
            {
                Birth = _parish.CaseOf("other").Dossier.Birth,
            }
        );

        Assert.Equal(Verdict.Corrected, (await _parish.ValidateAsync()).Verdict);
        Assert.Equal(
            (Verdict.Pending, "old"),
            (_parish.CaseOf("other").Verdict, Assert.Single(_parish.CaseOf("other").Assessment.Rivals).Id)
        );
    }

    [Fact]
    public async Task A_split_record_becomes_a_case_of_its_own_and_the_rest_keep_their_id_and_verdict()
    {
        _parish.Deaths(Death, $"twin,{Her},1890-03-10,Kerloc,,,1999-06-01,");
        Case merged = await _parish.ValidateAsync();
        _parish.Decide(merged, DecisionKind.KeepClaim);
        _parish.Decide(merged, DecisionKind.Split, d =>
            d with
            {
                SplitRecord = merged.Dossier.Death.Sources.Single(source => source.Id == "twin").Signature,
            }
        );

        Case rest = await _parish.ValidateAsync();
        Case apart = _parish.CaseOf("twin");
        Assert.Equal((merged.Id, Verdict.Confirmed, Verdict.Unverified), (rest.Id, rest.Verdict, apart.Verdict));

        _parish.Deaths($"twin,{Her},1890-03-10,Kerloc,,,1999-06-01,", Death);
        Assert.Equal(apart.Id, (await _parish.ValidateAsync("twin")).Id);
    }

    [Fact]
    public async Task An_added_census_stands_in_for_the_baptism()
    {
        EvidenceRecord census = new()
        {
            Kind = "Census",
            Date = PartialDate.Of(1901, 3, 31),
            Age = 11,
        };
        _parish.Decide(await _parish.ValidateAsync(), DecisionKind.AddDocument, d => d with { Document = census });

        Case her = await _parish.ValidateAsync();

        Assert.Equal(
            (Verdict.Confirmed, Grade.B, "death census"),
            (her.Verdict, her.Assessment.Grade, string.Join(' ', her.Assessment.Documents))
        );
    }

    [Fact]
    public async Task A_decision_whose_case_has_gone_is_reported()
    {
        Case her = await _parish.ValidateAsync();
        _parish.Decide(her, DecisionKind.KeepClaim);
        _parish.Deaths(Death.Replace("1999", "1998", StringComparison.Ordinal));

        Assert.Equal(Verdict.Unverified, (await _parish.ValidateAsync()).Verdict);
        Assert.Contains(_parish.Result.Notices, notice => notice.Contains(her.Id, StringComparison.Ordinal));
    }

    public void Dispose() => _parish.Dispose();
}
