using MathNet.Numerics.Distributions;
using Mortality.Estimation.LifeTables;
using Mortality.Estimation.Projections;
using Mortality.Estimation.Rectangularisation;

namespace Mortality.Estimation.Tests.Projections;

public class ProjectionTests
{
    private static readonly ProjectionOptions Raw = new() { Tables = new LifeTableOptions { Closure = Closure.None } };

    [Fact]
    public void An_exact_trend_gives_each_variant_its_closed_form()
    {
        Projection projection = Projection.Fit(Surface(Q), 2050, Raw with { HighShare = 0.25 });

        double pace = Slope(69.5);
        for (int age = 1; age < 110; age++)
        {
            int flat = Math.Min(age, 100);
            Assert.Equal(Q(2050, age), QOf(projection, age), 1e-10);
            Assert.Equal(Q(2000, age) * Math.Exp(50 * 0.25 * Slope(age)), QOf(projection, age, Variant.High), 1e-10);
            Assert.Equal(
                age < 75 ? Q(2050, age) : Q(2000, flat) * Math.Exp(50 * pace),
                QOf(projection, age, Variant.Low),
                1e-10
            );
        }

        Assert.Equal(projection.Period(2000).Rows[0].Qx * Math.Exp(50 * Slope(0)), QOf(projection, 0), 1e-7);
        Assert.Equal(projection.Period(2000).LifeExpectancy(105), projection.Period(2050).LifeExpectancy(105), 1e-10);
        Assert.DoesNotContain(projection.Warnings, warning =>
            warning.Code is "variants_cross" or "shock_year" or "rising_ages"
        );
    }

    [Theory]
    [InlineData(90)]
    [InlineData(110)]
    public void Nobody_outlives_115_in_the_low_variant(int openAge)
    {
        ProjectionOptions options = new() { Tables = new LifeTableOptions { Closure = Closure.OpenGroup(openAge) } };
        Projection projection = Projection.Fit(Surface(Q), 2150, options);
        LifeTable period = projection.Period(2150, Variant.Low);
        IReadOnlyList<CompletedCohort> cohorts = projection.Cohorts(Variant.Low);

        // With one q from 100 to 114, the survivors of each birthday are a geometric series.
        double survive = 1 - period.Rows[100].Qx;
        Assert.Equal(0.5 + (survive * (1 - Math.Pow(survive, 15)) / (1 - survive)), period.LifeExpectancy(100), 1e-10);
        Assert.Equal(
            projection.Cohorts().Select(cohort => cohort.BirthYear),
            cohorts.Select(cohort => cohort.BirthYear)
        );
        Assert.All(cohorts.Select(cohort => cohort.Table).Append(period), table =>
        {
            Assert.Equal((115, 1, 0.5), (table.OpenAge, table.Rows[^1].Qx, table.Rows[^1].Ex));
            Assert.Equal(0, new SurvivalCurve(table).At(116));
            Assert.Empty(table.Warnings);
        });
    }

    [Theory]
    [InlineData(2050, false)]
    [InlineData(2051, true)]
    public void The_low_variant_says_where_the_published_one_ends(int toYear, bool goesBeyond)
    {
        IReadOnlyList<FitWarning> warnings = Projection.Fit(Surface(Q), toYear, Raw).Warnings;

        string message = warnings.Single(warning => warning.Code == "low_variant_limits").Message;
        Assert.Contains("ends in 2050", message);
        Assert.Equal(goesBeyond, message.Contains("Later years", StringComparison.Ordinal));
    }

    [Fact]
    public void The_law_variant_recovers_a_Kannisto_tail_from_the_ages_below_it()
    {
        static double Kannisto(int age) => 1 / (1 + Math.Exp(-0.11 * (age + 0.5 - 103)));
        RateSurface surface = Surface((_, age) => age >= 100 ? 0.3 : Kannisto(age) / (1 + (Kannisto(age) / 2)));

        Assert.Equal(Kannisto(107), Projection.Fit(surface, 2001, Raw).Period(2001, Variant.Law).Rows[107].Mx, 1e-5);
    }

    [Fact]
    public void A_cohort_joins_observed_and_projected_years()
    {
        IReadOnlyList<CompletedCohort> cohorts = Projection.Fit(Surface(Q), 2085, Raw).Cohorts();

        Assert.Equal([1971, 1972, 1973, 1974], cohorts.Select(cohort => cohort.BirthYear));
        Assert.All(cohorts[0].Table.Rows, row =>
            Assert.Equal((Rate(Q(1971 + row.Age, row.Age)) + Rate(Q(1972 + row.Age, row.Age))) / 2, row.Mx, 1e-10)
        );
        Assert.Equal(29, cohorts[0].FirstProjectedAge);
        Assert.Equal(cohorts[0].Table.Rows[29].Lx / LifeTable.Radix, cohorts[0].ProjectedDeaths, 1e-12);
    }

    [Fact]
    public void Rising_and_empty_ages_stay_probabilities_and_are_named()
    {
        RateSurface surface = Surface(
            (year, age) =>
                age switch
                {
                    8 => 0,
                    30 => 0.01 * Math.Exp(0.2 * (year - 2000)),
                    _ => Q(year, age),
                }
        );
        Projection held = Projection.Fit(surface, 2050, Raw);

        Assert.Equal(0, QOf(held, 8));
        Assert.Equal(0.01, QOf(held, 30), 1e-12);
        Assert.Equal(1, QOf(Projection.Fit(surface, 2050, Raw with { ExtendRises = true }), 30), 1e-12);
        Assert.Contains(held.Warnings, warning =>
            warning.Code == "rising_ages" && warning.Message.Contains("ages 30,", StringComparison.Ordinal)
        );
        Assert.Contains(held.Warnings, warning =>
            warning.Code == "no_trend" && warning.Message.Contains("ages 8,", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_shock_is_reported_and_an_earlier_last_year_escapes_it()
    {
        RateSurface surface = Surface((year, age) => Q(year, age) * (year == 2000 ? 1.1 : 1));
        Projection observed = Projection.Fit(surface, 2050, Raw with { JumpOff = JumpOff.Observed });

        Assert.Contains(observed.Warnings, warning => warning.Code == "shock_year");
        Assert.Equal(1.1 * Q(2000, 70), observed.Trends[70].Start, 1e-12);
        Assert.Equal(Q(2050, 70), QOf(Projection.Fit(surface, 2050, Raw with { LastYear = 1999 }), 70), 1e-10);
    }

    [Fact]
    public void A_low_variant_above_the_central_one_is_reported()
    {
        RateSurface surface = Surface(
            (year, age) => Q(2000, age) * Math.Exp((age is >= 75 and < 85 ? -0.03 : -0.005) * (year - 2000))
        );

        Assert.Contains(
            "ages 75-84.",
            Projection.Fit(surface, 2010, Raw).Warnings.Single(warning => warning.Code == "variants_cross").Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Noise_leaves_the_slopes_unbiased_with_the_scatter_of_least_squares()
    {
        Normal noise = new(0, 0.03, new Random(7));
        Projection projection = Projection.Fit(
            Surface((year, age) => Q(year, age) * Math.Exp(noise.Sample())),
            2001,
            Raw
        );

        // Fifteen consecutive years have a sum of squares of 280 about their mean.
        double[] scores =
        [
            .. projection.Trends.Select(trend =>
                (trend.Slope.GetValueOrDefault() - Slope(trend.Age)) * Math.Sqrt(280) / 0.03
            ),
        ];
        Assert.InRange(scores.Average(), -0.3, 0.3);
        Assert.InRange(Math.Sqrt(scores.Average(score => score * score)), 0.8, 1.2);
    }

    [Fact]
    public void A_back_test_sees_nothing_of_the_years_that_it_tests()
    {
        BackTest exact = BackTest.Run(Surface(Q), 1990, options: Raw);
        BackTest broken = BackTest.Run(
            Surface((year, age) => Q(year, age) * (year > 1990 ? 1.3 : 1)),
            1990,
            options: Raw
        );

        Assert.Equal([(0, 10), (65, 10)], exact.Scores.Select(score => (score.Age, score.YearsBetweenVariants)));
        Assert.All(exact.Scores, score => Assert.Equal(0, score.Error, 1e-5));
        Assert.Equal(-5.5 * Slope(70), exact.Ages[70].NoChangeBias.GetValueOrDefault(), 1e-10);
        Assert.Equal(-Math.Log(1.3), broken.Ages[70].Bias, 1e-10);
        Assert.All(broken.Scores, score => Assert.Equal(0, score.YearsBetweenVariants));
    }

    [Fact]
    public void Old_ages_with_a_gap_in_the_years_give_what_they_can()
    {
        Projection projection = Projection.Fit(
            new RateSurface(Surface(Q).Cells.Where(cell => cell.Age >= 80 && cell.Year != 1995)),
            2050,
            Raw
        );

        Assert.Equal([Variant.Central, Variant.High, Variant.Law], projection.Variants);
        Assert.Equal(Q(2050, 90), projection.Period(2050).Rows[10].Qx, 1e-10);
        Assert.Equal(1916, projection.Cohorts()[0].BirthYear);
        Assert.Contains(projection.Warnings, warning => warning.Code == "short_trend");
        Assert.Throws<LifeTableException>(() => Projection.Fit(Surface(Q), 2000));
        Assert.Throws<LifeTableException>(() => Projection.Fit(Surface(Q), 2050, Raw with { LastYear = 1971 }));
    }

    private static double Slope(double age) => age < 105 ? -0.03 + (0.00025 * age) : 0;

    private static double Q(int year, int age) =>
        (0.0003 + (0.6 / (1 + Math.Exp(-0.12 * (age - 100))))) * Math.Exp(Slope(age) * (year - 2000));

    private static double Rate(double q) => q / (1 - (q / 2));

    private static double QOf(Projection projection, int age, Variant variant = Variant.Central) =>
        projection.Period(2050, variant).Rows[age].Qx;

    private static RateSurface Surface(Func<int, int, double> q) =>
        new(
            Enumerable
                .Range(1971, 30)
                .SelectMany(year => Enumerable.Range(0, 111).Select(age => new RateCell(year, age, Rate(q(year, age)))))
        );
}
