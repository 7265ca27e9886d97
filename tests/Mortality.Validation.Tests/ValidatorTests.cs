using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Populations;
using Mortality.Linkage;
using Mortality.Validation.Review;

namespace Mortality.Validation.Tests;

public class ValidatorTests
{
    private static readonly Validator Validator = new(
        new Population
        {
            Name = "test",
            MinAge = 90,
            ValidateFromAge = 105,
        },
        new ValidationOptions()
    );

    [Theory]
    [InlineData("1890-03-10", "2000-06-01", "1890-03-10", "confirmed", "", "1890-03-10")]
    [InlineData("1890", "2000-06-01", "1890-03-10", "confirmed", "partial_date", "1890-03-10")]
    [InlineData("1890-03-11", "2000-06-01", "1890-03-10", "corrected", "date_slip", "1890-03-10")]
    [InlineData("1890-03-10", "1983-06-01", "1891-03-10", "corrected", "age_overstated", "1891-03-10")]
    [InlineData("1890-03-10", "1995-06-01", "1891-03-10", "pending", "age_overstated", "1890-03-10")]
    [InlineData("1890-03-10", "1994-06-01", "1889-03-10", "pending", "age_understated", "1890-03-10")]
    [InlineData("1890-03-10", "2000-03-11", "1890-03-12", "pending", "age_overstated|date_slip", "1890-03-10")]
    [InlineData(
        "1890-03-10",
        "1997-06-01",
        "1990-03-10",
        "pending",
        "age_overstated|century_error|large_correction",
        "1890-03-10"
    )]
    [InlineData(
        "1990-03-10",
        "1985-06-01",
        "1890-03-10",
        "pending",
        "century_error|impossible_dates|large_correction",
        "1990-03-10"
    )]
    [InlineData("1890-03-10", "1995-03-10", null, "unverified", "no_birth_record", "1890-03-10")]
    [InlineData("1890-03-10", "1995-03-09", null, "unchecked", "no_birth_record", "1890-03-10")]
    [InlineData("1990-03-10", "1985-06-01", null, "refuted", "no_birth_record|impossible_dates", "1990-03-10")]
    [InlineData("1875-02-21", "1997-08-04", null, "unverified", "no_birth_record", "1875-02-21")]
    [InlineData("1875-02-21", "1997-08-05", null, "unverified", "no_birth_record|beyond_record", "1875-02-21")]
    [InlineData("1875-02-21", "1997-08-05", "1875-02-21", "pending", "beyond_record", "1875-02-21")]
    [InlineData("1890-03-10", "2000-06-01", "", "unverified", "vague_birth_date", "1890-03-10")]
    public void The_verdict_follows_from_the_two_dates(
        string claimed,
        string died,
        string born,
        string verdict,
        string flags,
        string standing
    ) => Assert.Equal((verdict, flags, standing), Summary(Dossiers.Of(claimed, died, born)));

    [Fact]
    public void The_sources_own_validation_confirms_until_a_document_contradicts_it()
    {
        Assert.Equal(
            Verdict.Confirmed,
            Validator
                .Validate(Dossiers.Of("1890-03-10", "2001-06-01", null, d => d with { ValidatedAtSource = true }))
                .Verdict
        );
        Assert.Equal(
            Verdict.Pending,
            Validator
                .Validate(
                    Dossiers.Of("1890-03-10", "2001-06-01", "1893-03-10", d => d with { ValidatedAtSource = true })
                )
                .Verdict
        );
    }

    [Theory]
    [InlineData("1983-06-01", false)]
    [InlineData("2000-06-01", true)]
    public void A_doubtful_link_waits_but_holds_a_case_back_only_where_proof_is_needed(string died, bool open)
    {
        var dossier = Dossiers.Of("1890-03-10", died, "1890-03-10");

        var validated = Validator.Validate(dossier with { Link = dossier.Link with { Status = LinkStatus.Review } });

        Assert.Equal(
            (Verdict.Pending, Flag.AmbiguousCandidates, open),
            (validated.Verdict, validated.Flags, validated.IsOpen)
        );
    }

    [Theory]
    [InlineData("1890-03-08", "confirmed")]
    [InlineData("1889-03-08", "pending")]
    public void A_baptism_without_a_birth_date_bears_out_a_claim_just_before_it(string claimed, string verdict)
    {
        var dossier = Dossiers.Of(claimed, "2000-06-01", "");

        Assert.Equal(
            verdict,
            Summary(dossier with { Birth = dossier.Birth with { BaptismDate = PartialDate.Of(1890, 3, 10) } }).Verdict
        );
    }

    [Theory]
    [InlineData(1890, "confirmed", "")]
    [InlineData(1895, "confirmed", "late_registration")]
    [InlineData(1935, "pending", "late_registration")]
    public void An_act_written_after_early_life_proves_nothing_alone(int registered, string verdict, string flags)
    {
        var dossier = Dossiers.Of("1890-03-10", "2000-06-01", "1890-03-10");

        Assert.Equal(
            (verdict, flags, "1890-03-10"),
            Summary(
                dossier with
                {
                    Birth = dossier.Birth with { RegistrationDate = PartialDate.Of(registered, 3, 12) },
                }
            )
        );
    }

    [Fact]
    public void The_birth_supplies_a_missing_sex_and_contradicts_a_wrong_one()
    {
        Assert.Equal(
            Sex.Female,
            Validator
                .Validate(Dossiers.Of("1890-03-10", "2000-06-01", "1890-03-10", d => d with { Sex = Sex.Unknown }))
                .Sex
        );
        Assert.Equal(
            ("pending", "sex_mismatch", "1890-03-10"),
            Summary(Dossiers.Of("1890-03-10", "2000-06-01", "1890-03-10", d => d with { Sex = Sex.Male }))
        );
    }

    private static (string Verdict, string Flags, string BirthDate) Summary(Dossier dossier)
    {
        var validated = Validator.Validate(dossier);
        return (
            Wording.Of(validated.Verdict),
            string.Join('|', validated.Flags.Codes()),
            validated.BirthDate.ToString()
        );
    }
}
