using Mortality.Benchmarks.Findings;
using Mortality.Estimation.AgeErrors;
using Mortality.Estimation.Laws;
using Mortality.Validation.Review;

namespace Mortality.Pipeline.Tests.Fitting;

/// <summary>The benchmark's defects, with other laws, sizes and shares than its own.</summary>
public class ImperfectRegisterTests
{
    private static readonly Defects Defects = new(
        OpenShare: 0.65,
        ValidateFromAge: 97,
        OpeningYear: 1976,
        OpenAge: 102,
        GroupWidth: 3
    );
    private static readonly TrueLaw Gompertz = new(0.21, 0.085);

    [Fact]
    public void Under_Gompertz_findings_are_seldom_false_and_intervals_cover_the_slope()
    {
        LawComparison[] fits =
        [
            .. Enumerable
                .Range(1, 30)
                .Select(seed => new DrawnPopulation(Gompertz, 3000, seed))
                .SelectMany(people => Defects.All.Select(defect => defect.Fit(people))),
        ];

        Assert.InRange(fits.Count(fit => fit.Finding is Finding.Slowing or Finding.Steeper), 0, 0.06 * fits.Length);
        Assert.InRange(
            fits.Count(fit => fit.GompertzFit.Estimates[1].Interval95.Value.Contains(Gompertz.Slope)),
            0.9 * fits.Length,
            fits.Length
        );
    }

    [Fact]
    public void A_true_slowing_shows_through_every_defect()
    {
        DrawnPopulation people = new(new TrueLaw(0.25, 0.2, IsKannisto: true), 40_000, seed: 1);

        Assert.All(Defects.All, defect => Assert.Equal(Finding.Slowing, defect.Fit(people).Finding));
    }

    [Fact]
    public void False_claims_that_find_no_birth_are_not_cleared()
    {
        AgeErrorStudy study = new Defects(ValidateFromAge: 108).WithFalseClaims(
            new DrawnPopulation(Gompertz, 40_000, seed: 1),
            rate: 0.01,
            years: 8
        );

        Assert.Equal((0, false, true), (study.Wrong, study.MeasuredRateCouldExplain, study.CouldExplain));
        Assert.StartsWith("Age errors cannot be ruled out, and may be the whole cause", study.Conclusion);
    }

    [Fact]
    public void A_true_slowing_is_cleared_despite_a_few_claims_without_a_document()
    {
        DrawnPopulation people = new(new TrueLaw(0.25, 0.2, IsKannisto: true), 40_000, seed: 1);

        AgeErrorStudy study = new Defects(ValidateFromAge: 108).WithFalseClaims(people, rate: 0.00005, years: 1);

        Assert.InRange(study.Undocumented, 1, 3);
        Assert.StartsWith("Age errors alone do not explain the slowing, even if every claim", study.Conclusion);
    }
}
