using Mortality.Estimation.Hazards;
using Mortality.Estimation.Surveys;
using static Mortality.Estimation.Tests.Numeric;

namespace Mortality.Estimation.Tests.Surveys;

public class SurveyCorrectionTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(0.35)]
    public void The_interval_covers_the_factor_whether_or_not_people_are_missed(double missedShare)
    {
        const int Approached = 766;
        var random = new Random(11);
        SurveyCorrection[] fits =
        [
            .. Enumerable.Range(0, 200).Select(_ => SurveyCorrection.Fit(Survey(random, Approached, missedShare))),
        ];

        double truth = Approached / fits.Average(fit => fit.People);
        Assert.InRange(fits.Count(fit => fit.Factor.Interval95.Value.Contains(truth)), 182, 198);
        Assert.Equal(fits.Average(fit => Approached - fit.People), fits.Average(fit => fit.Missed.Value), 1.2);
        Assert.InRange(fits.Count(fit => fit.Warnings.Any(warning => warning.Code == "delay_too_short")), 0, 5);
    }

    [Fact]
    public void Delayed_entry_recovers_the_hazard_that_a_missing_month_hides()
    {
        var fit = SurveyCorrection.Fit(Survey(new Random(2), 40_000, missedShare: 1));

        Assert.Equal(1, fit.MissingMonths.Value, 0.05);
        Assert.Equal(0, fit.Months[0].Deaths);
        Assert.True(fit.Seen.HazardInterval(100.5).Value.High < Hazard(100.5));
        Assert.Equal(Hazard(100.5), fit.Refit.Hazard(100.5), 0.008);
        Assert.All(fit.Ages.Take(5), age =>
            Assert.Equal(
                age.Seen.Rate.Value,
                age.Corrected.Value / (1 + (age.Corrected.Value * fit.MissingMonths.Value / 12)),
                1e-12
            )
        );
    }

    [Fact]
    public void A_given_hazard_recovers_the_published_ten_people_in_756()
    {
        // The quantiles of an exponential life with hazard 0.44, less 10 of the deaths of the first month.
        IEnumerable<Lifetime> people = Enumerable
            .Range(10, 756)
            .Select(i => Person(101, -Math.Log(1 - ((i + 0.5) / 766)) / 0.44));

        var fit = SurveyCorrection.Fit(people, new SurveyOptions { ExpectedHazard = 0.44 });

        Assert.Equal(1.013, fit.Factor.Value, 0.0006);
        Assert.Equal(10, fit.Missed.Value, 0.4);
    }

    [Fact]
    public void Deaths_missing_past_the_delay_are_warned_of()
    {
        Lifetime[] people = Survey(new Random(3), 3000, missedShare: 1, months: 2);

        Assert.Equal("delay_too_short", Assert.Single(SurveyCorrection.Fit(people).Warnings).Code);
        Assert.Empty(SurveyCorrection.Fit(people, new SurveyOptions { DelayMonths = 2 }).Warnings);
    }

    [Fact]
    public void The_gradient_of_expected_survival_matches_central_differences()
    {
        const double Step = 1e-6;
        Lifetime[] people = [Person(100.5, 1), Person(104, 2)];
        double Survival(double level, double slope) =>
            new ExpectedMortality(0.4 * Math.Exp(level), 0.1 + slope, 100, null).Survival(people, 0.3);

        double[] gradient = new ExpectedMortality(0.4, 0.1, 100, null).SurvivalGradient(people, 0.3);

        Assert.Equal((Survival(Step, 0) - Survival(-Step, 0)) / (2 * Step), gradient[0], 1e-8);
        Assert.Equal((Survival(0, Step) - Survival(0, -Step)) / (2 * Step), gradient[1], 1e-8);
    }

    [Fact]
    public void The_order_of_the_people_changes_nothing()
    {
        Lifetime[] people = Survey(new Random(4), 300, missedShare: 0.5);

        Assert.Equal(
            SurveyCorrection.Fit(people).ToJson().ToJsonString(),
            SurveyCorrection.Fit(Enumerable.Reverse(people)).ToJson().ToJsonString()
        );
    }

    [Fact]
    public void Too_little_data_gives_a_reason_and_no_factor()
    {
        var empty = SurveyCorrection.Fit([]);
        var brief = SurveyCorrection.Fit([Person(100, 0.1), Person(100, 0.15), Person(100, 0.3)]);

        Assert.Null(empty.ToJson()["factor"]);
        Assert.Equal("few_deaths", Assert.Single(empty.Warnings).Code);
        Assert.Null(brief.Factor);
        Assert.Contains(brief.Warnings, warning => warning.Code == "short_follow_up");
    }

    private static double Hazard(double age) => 0.4 * Math.Exp(0.1 * (age - 100));

    private static Lifetime Person(double entry, double years) =>
        new(entry, entry + Math.Min(years, 5), years < 5, 1890, IsMale: false);

    private static Lifetime[] Survey(Random random, int approached, double missedShare, int months = 1) =>
        [
            .. from _ in Enumerable.Range(0, approached)
            let entry = 100 + (1.2 * Exponential(random))
            let years = Math.Log(1 + (0.1 * Exponential(random) / Hazard(entry))) / 0.1
            where years >= months / 12.0 || random.NextDouble() >= missedShare
            select Person(entry, years),
        ];
}
