using Mortality.Domain.Dates;
using Mortality.Domain.Review;
using Mortality.Storage.Review;
using Mortality.Validation;

namespace Mortality.Review.Tests;

public sealed class CertificateTests : IDisposable
{
    private readonly Hunt _hunt = new();

    public void Dispose() => _hunt.Dispose();

    [Fact]
    public async Task A_namesakes_certificate_takes_back_a_kept_claim_until_the_reviewer_decides_again()
    {
        await _hunt.StartAsync();
        Assert.Equal((DocumentNeed.Required, DocumentStatus.Lacking), Sought());
        _hunt.Decide(DecisionKind.KeepClaim);
        _hunt.Enter(Hunt.RightCertificate, new CertificateDetails { NotedDeathDate = PartialDate.Of(1883, 1, 9) });
        await _hunt.RunAsync();
        Assert.Equal("pending", _hunt["d1"]["verdict"]);
        Assert.Contains("other_death_noted", _hunt["d1"]["flags"]);

        _hunt.Decide(DecisionKind.KeepClaim);
        await _hunt.RunAsync();
        Assert.Equal(("confirmed", "C"), (_hunt["d1"]["verdict"], _hunt["d1"]["grade"]));
    }

    [Fact]
    public async Task Entering_one_searches_for_no_death_again_and_puts_none_of_its_words_in_the_release()
    {
        await _hunt.StartAsync(births: "b1,Ombrecourt,Zoé,F,1886-09-02,Hautecombe");
        Assert.True(_hunt.Study.Said("linking 1 deaths"));

        _hunt.Enter(
            Hunt.RightCertificate with
            {
                MotherName = "Irma Quillet",
            },
            new CertificateDetails { FoundAt = "Mairie de Val-Neuf" }
        );
        await _hunt.RunAsync();

        Assert.Equal("confirmed", _hunt["d1"]["verdict"]);
        Assert.Equal((DocumentNeed.Required, DocumentStatus.Entered), Sought());
        Assert.False(_hunt.Study.Said("linking 1 deaths"));
        Assert.All(Directory.GetFiles(_hunt.Study.Latest(""), "*", SearchOption.AllDirectories), path =>
            Assert.DoesNotMatch("(?i)Ravenac|Quillet|Mairie", File.ReadAllText(path))
        );
    }

    [Fact]
    public async Task A_certificate_whose_year_may_be_a_slip_is_questioned()
    {
        await _hunt.StartAsync();
        bool IsQuestioned(int year) =>
            _hunt
                .Desk.Check(
                    _hunt.Request(DecisionKind.AddDocument) with
                    {
                        Document = Hunt.RightCertificate with
                        {
                            BirthDate = PartialDate.Of(year, 3, 14),
                            Date = PartialDate.Of(2020),
                        },
                    }
                )
                .IsLargeCorrection;

        Assert.Equal((false, true), (IsQuestioned(1895), IsQuestioned(1980)));
    }

    private (DocumentNeed, DocumentStatus) Sought()
    {
        StoredCase stored = new CaseStore(_hunt.Study.Database).Find(_hunt["d1"]["case_id"]).Value.Case;
        return ((DocumentNeed)stored.Need, (DocumentStatus)stored.DocumentStatus);
    }
}
