using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Populations;
using Mortality.Domain.Review;
using Mortality.Linkage.Evidence;
using Mortality.Validation.Review;

namespace Mortality.Validation.Tests;

/// <summary>Each kind of doubt, on one woman who claims 1890-03-10.</summary>
public class DoubtTests
{
    private const string Born = "1890-03-10";
    private const string At110 = "2000-06-01";
    private const string At93 = "1983-06-01";

    private static readonly Validator Validator = new(new Population { Name = "isle" }, new ValidationOptions());

    [Theory]
    [InlineData("1890", At110, "confirmed", "")]
    [InlineData("1889-07-01/1890-06-30", At110, "confirmed", "")]
    [InlineData("1889-01-01/1890-12-31", At110, "unverified", "vague_birth_date")]
    [InlineData("1888-01-01/1892-12-31", At93, "unchecked", "vague_birth_date")]
    [InlineData("1893-01-01/1897-12-31", At93, "pending", "age_overstated|vague_birth_date")]
    [InlineData(Born, "2000", "confirmed", "partial_date")]
    [InlineData(Born, "1999-01-01/2000-12-31", "pending", "partial_date|vague_death_date")]
    [InlineData(Born, "1975-01-01/1999-12-31", "pending", "partial_date|vague_death_date")]
    [InlineData(Born, "1981-01-01/1985-12-31", "unchecked", "partial_date|vague_death_date")]
    [InlineData("1905-03-10", At93, "corrected", "age_overstated")]
    [InlineData("1906-03-10", At93, "pending", "age_overstated|large_correction")]
    public void A_birth_proves_or_corrects_only_what_it_pins_down(
        string born,
        string died,
        string verdict,
        string flags
    ) => Assert.Equal((verdict, flags), Summary(Dossiers.Of(Born, died, born)));

    [Theory]
    [InlineData("1880-01-01/1900-12-31", "1890-03-12", "confirmed", "")]
    [InlineData("", "1890", "confirmed", "")]
    [InlineData("", "1888-01-01/1892-12-31", "unchecked", "vague_birth_date")]
    [InlineData("", "1890-05-20", "unchecked", "date_slip|act_date_only")]
    [InlineData("", "1894-09-01", "pending", "age_overstated|act_date_only")]
    [InlineData("", "1894-03-12", "corrected", "age_overstated")]
    [InlineData(Born, "1880-03-11", "pending", "dates_out_of_order")]
    public void A_baptism_dates_a_birth_only_if_it_can_have_been_in_time(
        string born,
        string baptised,
        string verdict,
        string flags
    )
    {
        Dossier dossier = Dossiers.Of(Born, At93, born);

        Assert.Equal(
            (verdict, flags),
            Summary(dossier with { Birth = dossier.Birth with { BaptismDate = PartialDate.Parse(baptised) } })
        );
    }

    [Theory]
    [InlineData("1890-06-09", "pending")]
    [InlineData("1000-01-01/1950-12-31", "pending")]
    [InlineData("2010", "pending")]
    [InlineData("1901-01-01/2999-12-31", "confirmed")]
    [InlineData("1983-06-04", "confirmed")]
    public void A_death_noted_with_the_birth_must_be_this_one(string noted, string verdict)
    {
        Dossier dossier = Dossiers.Of(Born, At93, Born);

        Assert.Equal(
            verdict,
            Summary(dossier with { Birth = dossier.Birth with { NotedDeathDate = PartialDate.Parse(noted) } }).Verdict
        );
    }

    [Theory]
    [InlineData("census", "1986-03-01", 95, "pending")]
    [InlineData("press", "1983-06-05", 93, "confirmed")]
    [InlineData("baptism", "1891-03-12", 0, "confirmed")]
    [InlineData("baptism", "1892-03-12", 0, "pending")]
    public void A_sighting_must_fall_within_the_life_and_a_birth_record_gets_no_tolerance(
        string kind,
        string date,
        int age,
        string verdict
    )
    {
        EvidenceRecord document = new()
        {
            Kind = kind,
            Date = PartialDate.Parse(date),
            Age = age,
        };
        Dossier dossier = Dossiers.Of("1890-03-14", At93, "1890-03-14") with
        {
            Evidence = [new LinkedEvidence(document, 1)],
        };

        Assert.Equal(verdict, Summary(dossier).Verdict);
    }

    [Theory]
    [InlineData("KeepClaim", "pending")]
    [InlineData("Refute", "refuted")]
    public void Not_even_a_reviewer_confirms_a_death_that_is_yet_to_come(string kind, string verdict) =>
        Assert.Equal(
            verdict,
            Summary(
                Dossiers.Of(Born, At110) with
                {
                    Today = new DateOnly(1999, 1, 1),
                    Decisions = [Decided(1, Enum.Parse<DecisionKind>(kind))],
                }
            ).Verdict
        );

    [Theory]
    [InlineData(null, Born, "confirmed")]
    [InlineData(null, "1891-03-10", "corrected")]
    [InlineData(null, "1920-03-10", "corrected")]
    [InlineData(Born, "1890-03-11", "corrected")]
    [InlineData("1890", Born, "confirmed")]
    public void A_certificate_is_a_birth_record_and_its_date_stands(string inRegister, string certified, string verdict)
    {
        Case person = Validator.Validate(Certified(Dossiers.Of(Born, At110, inRegister), certified));

        Assert.Equal(
            (verdict, certified, Grade.B, true),
            (Wording.Of(person.Verdict), $"{person.BirthDate}", person.Assessment.Grade, person.Assessment.HasProof)
        );
    }

    [Fact]
    public void A_certificate_overrules_an_earlier_verdict_but_neither_a_later_one_nor_another_certificate()
    {
        Dossier bare = Dossiers.Of(Born, At110);
        Dossier certified = Certified(bare, "1891-03-10");

        Assert.Equal(
            "corrected",
            Summary(Certified(bare with { Decisions = [Decided(1, DecisionKind.KeepClaim)] }, "1891-03-10")).Verdict
        );
        Assert.Equal(
            "confirmed",
            Summary(certified with { Decisions = [.. certified.Decisions, Decided(9, DecisionKind.KeepClaim)] }).Verdict
        );
        Assert.Equal("pending", Summary(Certified(certified, Born)).Verdict);
    }

    [Fact]
    public void A_kept_claim_has_no_proof_and_keeps_its_risk()
    {
        Assessment kept = Validator
            .Validate(Dossiers.Of(Born, At110) with { Decisions = [Decided(1, DecisionKind.KeepClaim)] })
            .Assessment;

        Assert.Equal((Grade.C, false, 0.4), (kept.Grade, kept.HasProof, kept.OverstatementProbability));
    }

    private static Decision Decided(int id, DecisionKind kind) =>
        new()
        {
            Id = id,
            Population = "isle",
            CaseId = "c",
            CaseKeys = ["c"],
            Kind = kind,
            By = "Ada",
            At = DateTime.UnixEpoch,
        };

    private static Dossier Certified(Dossier dossier, string born)
    {
        EvidenceRecord certificate = new()
        {
            Kind = "birth",
            Date = PartialDate.Parse(born),
            BirthDate = PartialDate.Parse(born),
        };
        Decision added = Decided(dossier.Decisions.Count + 1, DecisionKind.AddDocument) with { Document = certificate };
        return dossier with
        {
            Decisions = [.. dossier.Decisions, added],
            Evidence = [.. dossier.Evidence, new LinkedEvidence(certificate, 1)],
        };
    }

    private static (string Verdict, string Flags) Summary(Dossier dossier)
    {
        Case person = Validator.Validate(dossier);
        return (Wording.Of(person.Verdict), string.Join('|', person.Flags.Codes()));
    }
}
