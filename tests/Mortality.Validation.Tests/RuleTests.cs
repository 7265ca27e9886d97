using System.Collections.Immutable;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Populations;
using Mortality.Linkage.Evidence;
using Mortality.Validation.Review;
using Mortality.Validation.Risk;

namespace Mortality.Validation.Tests;

public class RuleTests
{
    private static readonly Population Isle = new() { Name = "isle" };

    // She is 11 in 1901, and 41 in 1931.
    [Theory]
    [InlineData("1890-03-10", 1901, 9, "confirmed")]
    [InlineData("1890-03-10", 1901, 13, "confirmed")]
    [InlineData("1890-03-10", 1901, 8, "pending")]
    [InlineData("1890-03-10", 1931, 44, "pending")]
    [InlineData(null, 1901, 11, "confirmed")]
    [InlineData(null, 1901, 10, "pending")]
    [InlineData(null, 1931, 41, "unverified")]
    public void A_census_may_be_two_years_off_but_stands_in_only_when_early_and_exact(
        string born,
        int year,
        int age,
        string verdict
    ) =>
        Assert.Equal(
            verdict,
            Wording.Of(Validate(Seen(Dossiers.Of("1890-03-10", "2000-06-01", born), year, age)).Verdict)
        );

    [Theory]
    [InlineData("1994-06-01", false, "confirmed")]
    [InlineData("1995-06-01", false, "pending")]
    [InlineData("1995-06-01", true, "confirmed")]
    public void Further_evidence_is_demanded_from_the_protocols_age(string died, bool seen, string verdict)
    {
        Dossier dossier = Dossiers.Of("1890-03-10", died, "1890-03-10");

        Case validated = Validate(seen ? Seen(dossier, 1931, 41) : dossier, Isle with { FurtherEvidenceFromAge = 105 });

        Assert.Equal(
            (verdict, verdict == "pending"),
            (Wording.Of(validated.Verdict), validated.Assessment.LacksFurtherEvidence)
        );
    }

    // A key is 97 less the remainder of the digits before it.
    [Theory]
    [InlineData("900310042", true)]
    [InlineData("900310041", false)]
    [InlineData("900311042", false)]
    [InlineData("910310042", false)]
    [InlineData("900007042", true)]
    [InlineData("904310042", true)]
    [InlineData("000001042", true)]
    [InlineData("2900375056001", true)]
    [InlineData("1900375056001", false)]
    [InlineData("2900475056001", false)]
    [InlineData("2902075056001", true)]
    public void A_national_number_must_fit_the_sex_and_the_birth_date(string digits, bool fits)
    {
        Case validated = WithNumber($"{digits}-{97 - (Convert.ToInt64(digits, 10) % 97):00}");

        Assert.Equal(
            fits ? (Verdict.Confirmed, Flag.None) : (Verdict.Pending, Flag.NationalNumberMismatch),
            (validated.Verdict, validated.Flags)
        );
    }

    [Theory]
    [InlineData("91.03.10-042.00", true)]
    [InlineData("2 90 04 2A 004 001 00", true)]
    [InlineData("2 90 03 2A 004 001", false)]
    [InlineData("90031000059", true)]
    [InlineData("90031099930", true)]
    [InlineData("2 90 03 2A 004 000", true)]
    [InlineData("ORVS90531012", false)]
    public void A_miscopied_or_foreign_number_holds_nobody_back(string number, bool flagged) =>
        Assert.Equal(
            (Verdict.Confirmed, flagged),
            (WithNumber(number).Verdict, WithNumber(number).Flags.HasFlag(Flag.NationalNumberMismatch))
        );

    [Theory]
    [InlineData("F", "1830", "", "pending")]
    [InlineData("M", "1830", "", "confirmed")]
    [InlineData("F", "", "1890-01-01", "pending")]
    [InlineData("M", "", "1890-01-01", "confirmed")]
    public void A_father_may_be_older_than_a_mother_and_may_die_before_the_birth(
        string sex,
        string born,
        string died,
        string verdict
    )
    {
        ParentDates parent = new(sex == "F" ? Sex.Female : Sex.Male, PartialDate.Parse(born), PartialDate.Parse(died));

        Assert.Equal(
            verdict,
            Wording.Of(
                Validate(Dossiers.Of("1890-03-10", "2000-06-01", "1890-03-10") with { Parents = [parent] }).Verdict
            )
        );
    }

    [Fact]
    public void A_sample_takes_its_share_and_reports_coverage_and_errors()
    {
        Population half = Isle with
        {
            ValidateFromAge = 110,
            Sample = ImmutableSortedDictionary<int, double>.Empty.Add(105, 0.5),
        };
        Dossier[] dossiers =
        [
            .. Enumerable
                .Range(0, 1000)
                .Select(n =>
                    Dossiers.Of(
                        "1890-03-10",
                        "1995-06-01",
                        n < 100 ? "1891-03-10"
                            : n < 600 ? "1890-03-10"
                            : null,
                        d => d with { Id = $"{n}" }
                    )
                ),
        ];
        int[] drawn = Drawn(half);

        SampleCheck check = Assert.Single(
            SampleCheck.Of(half, dossiers.Select(dossier => new CaseOutline(Validate(dossier, half), half)))
        );

        Assert.Equal(
            new SampleCheck(105, 1000, drawn.Length, drawn.Count(n => n < 600), drawn.Count(n => n < 100)),
            check
        );
        Assert.InRange(drawn.Length, 450, 550);
        Assert.InRange(1.0 / 6, check.ErrorInterval.Low, check.ErrorInterval.High);
        Assert.NotEqual(drawn, Drawn(half with { SampleSeed = 2 }));

        int[] Drawn(Population population) =>
            [.. Enumerable.Range(0, 1000).Where(n => Sampling.Draws(population, dossiers[n]))];
    }

    [Fact]
    public void Documents_move_the_probability_of_overstatement_and_age_the_priority()
    {
        Dossier bare = Dossiers.Of("1890-03-10", "2000-06-01");
        Dossier[] rising =
        [
            Dossiers.Of("1890-03-10", "2000-06-01", "1890-03-10"),
            Seen(bare, 1931, 41),
            bare,
            Seen(bare, 1901, 3),
        ];

        double[] chances = [.. rising.Select(dossier => Validate(dossier).Assessment.OverstatementProbability)];

        Assert.Equal(chances.Distinct().Order(), chances);
        Assert.InRange(
            Validate(Dossiers.Of("1890-03-10", "2000-06-01", "1900-03-10")).Assessment.OverstatementProbability,
            0.99,
            1
        );
        Assert.Equal(0, Validate(rising[0]).Assessment.Priority);
        Assert.True(
            Validate(bare).Assessment.Priority > Validate(Dossiers.Of("1890-03-10", "1995-06-01")).Assessment.Priority
        );
    }

    private static Case Validate(Dossier dossier, Population population = null) =>
        new Validator(
            population ?? Isle,
            new ValidationOptions(),
            new DeathsByAge([KeyValuePair.Create(100, 500)])
        ).Validate(dossier);

    private static Case WithNumber(string number) =>
        Validate(Dossiers.Of("1890-03-10", "2000-06-01", "1890-03-10", d => d with { NationalNumber = number }));

    private static Dossier Seen(Dossier dossier, int year, int age) =>
        dossier with
        {
            Evidence =
            [
                new LinkedEvidence(
                    new EvidenceRecord
                    {
                        Kind = "census",
                        Date = PartialDate.Of(year, 6, 1),
                        Age = age,
                    },
                    1
                ),
            ],
        };
}
