using Mortality.Estimation.LifeTables;
using Mortality.Estimation.Projections;
using Mortality.Estimation.Rectangularisation;

namespace Mortality.Estimation.Tests.LifeTables;

/// <summary>The truth is Siler's law, whose survival has a closed form.</summary>
public class AbridgedTableTests
{
    private const double Step = 0.01;
    private const int End = 125;

    [Theory]
    [InlineData(false, 0, 85)]
    [InlineData(true, 0, 85)]
    [InlineData(false, 0, 100)]
    [InlineData(true, 0, 110)]
    [InlineData(false, 60, 95)]
    public void The_law_is_recovered_from_its_groups(bool fromQx, int firstAge, int openAge)
    {
        LifeTable table = Table(Groups(firstAge, openAge, fromQx));

        // The rule for a0 misses this law's, which alone moves e0 by 0.03, as it would with single ages.
        Assert.Equal(Lived(firstAge, End) / Survival(firstAge), table.LifeExpectancy(firstAge), 0.04);
        Assert.Equal(Lived(65, End) / Survival(65), table.LifeExpectancy(65), 0.02);
        Assert.Equal(AgeAt(0.25, firstAge) - AgeAt(0.75, firstAge), SurvivalIndicators.Of(table).Iqr.Width, 0.08);
        Assert.All(table.Rows.Where(row => row.Age < openAge), row =>
            Assert.Equal(Survival(row.Age) / Survival(firstAge), row.Lx / LifeTable.Radix, row.Age < 5 ? 0.003 : 0.001)
        );
        Assert.Contains(table.Warnings, warning => warning.Code == "ages_interpolated");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Each_group_keeps_its_own_figure_however_erratic(bool fromQx)
    {
        Random random = new(3);
        for (int trial = 0; trial < 50; trial++)
        {
            RateCell[] groups = [.. Groups(0, 90, fromQx).Select(group => Disturbed(group, random))];
            LifeTable table = Table(groups);
            foreach (RateCell group in groups)
            {
                LifeTableRow[] rows = [.. table.Rows.Skip(group.Age).Take(group.IsOpenAge ? End : group.AgeWidth)];
                double basis = group.Qx is null ? rows.Sum(row => row.PersonYears) : rows[0].Lx;
                Assert.Equal((group.Qx ?? group.Rate).Value, rows.Sum(row => row.Dx) / basis, 1e-9);
            }
        }

        static RateCell Disturbed(RateCell group, Random random)
        {
            double factor = group.Age == 10 ? 0 : 0.3 + random.NextDouble();
            return group with { Rate = group.Rate * factor, Qx = group.Qx * factor };
        }
    }

    [Fact]
    public void Exposures_undo_the_bias_of_a_growing_population()
    {
        const double Growth = 0.03;
        RateCell[] counted =
        [
            .. Groups(0, 80, fromQx: false)
                .Select(group =>
                {
                    int end = group.IsOpenAge ? End : group.Age + group.AgeWidth;
                    double exposure = Integral(group.Age, end, age => Survival(age) * Math.Exp(-Growth * age));
                    double deaths = Integral(group.Age, end, age =>
                        Hazard(age) * Survival(age) * Math.Exp(-Growth * age)
                    );
                    return group with { Rate = deaths / exposure, Exposure = 1e6 * exposure };
                }),
        ];

        double truth = Lived(65, End) / Survival(65);
        Assert.Equal(truth, Table(counted).LifeExpectancy(65), 0.03);
        Assert.True(Table(counted.Select(group => group with { Exposure = null })).LifeExpectancy(65) > truth + 0.15);
    }

    [Fact]
    public void Bare_starts_give_the_table_of_their_groups_and_a_warning_says_how()
    {
        RateCell[] groups = Groups(0, 85, fromQx: false);
        LifeTable bare = Table(groups.Select(group => group with { AgeWidth = 1, IsOpenAge = false }));

        Assert.Equal(Table(groups).Rows, bare.Rows);
        Assert.Contains("and 85 as 85+", Assert.Single(bare.Warnings).Message);
    }

    [Fact]
    public void A_table_without_an_open_rate_is_carried_on_with_a_warning()
    {
        LifeTable table = Table(Groups(0, 90, fromQx: true).SkipLast(1));

        Assert.Equal(Lived(0, End), table.LifeExpectancy(0), 0.03);
        Assert.Contains(table.Warnings, warning => warning.Code == "missing_top_rates");
    }

    [Fact]
    public void A_last_bare_start_whose_group_is_really_closed_is_doubted()
    {
        IEnumerable<RateCell> groups = Groups(0, 90, fromQx: false)[..^1].Select(group => group with { AgeWidth = 1 });

        Assert.Contains(Table(groups).Warnings, warning => warning.Code == "open_group_rate");
    }

    [Fact]
    public void Groups_that_allow_no_table_are_refused_with_the_cause()
    {
        RateCell[] groups = Groups(0, 85, fromQx: false);
        static string Refusal(IEnumerable<RateCell> cells) =>
            Assert.Throws<LifeTableException>(() => Table(cells)).Message;

        Assert.Contains("starts at 40 is missing", Refusal(groups.Where(group => group.Age != 40)));
        Assert.Contains("stop at 69", Refusal(groups.Where(group => group.Age < 70)));
        Assert.Contains("Give age 0 apart", Refusal([groups[0] with { AgeWidth = 5 }, .. groups[2..]]));
        Assert.Contains("Age 42 is given twice", Refusal([.. groups, new RateCell(2000, 42, 0.01)]));
        Assert.Contains(
            "missing between 35 and 45",
            Refusal(groups.Where(group => group.Age != 40).Select(group => group with { AgeWidth = 1 }))
        );
    }

    [Fact]
    public void Cohorts_and_projections_of_unchanging_groups_have_the_same_life_expectancy()
    {
        RateCell[] groups = Groups(0, 95, fromQx: true);
        RateCell[] cells =
        [
            .. Enumerable.Range(1880, 121).SelectMany(year => groups.Select(group => group with { Year = year })),
        ];
        RateSurface periods = new(cells);
        RateSurface cohorts = new(cells.Where(cell => cell.Year + cell.Age <= 2000)) { IsCohort = true };

        Assert.Equal(Lived(0, End), LifeTable.Cohort(periods, 1880).LifeExpectancy(), 0.02);
        Assert.Equal(Lived(0, End), LifeTable.Cohort(cohorts, 1880).LifeExpectancy(), 0.02);
        Assert.Equal(Lived(0, End), Projection.Fit(periods, 2020).Period(2020).LifeExpectancy(), 0.02);
        Assert.Contains(
            "not extinct",
            Assert.Throws<LifeTableException>(() => LifeTable.Cohort(cohorts, 1915)).Message
        );
    }

    private static double Hazard(double age) => (0.1 * Math.Exp(-1.2 * age)) + 0.001 + (4e-5 * Math.Exp(0.095 * age));

    private static double Survival(double age) =>
        Math.Exp((0.1 / 1.2 * double.ExpM1(-1.2 * age)) - (0.001 * age) - (4e-5 / 0.095 * double.ExpM1(0.095 * age)));

    private static double Integral(int from, int to, Func<double, double> integrand) =>
        Enumerable.Range(0, (int)Math.Round((to - from) / Step)).Sum(i => Step * integrand(from + ((i + 0.5) * Step)));

    private static double Lived(int from, int to) => Integral(from, to, Survival);

    private static double AgeAt(double share, int firstAge) =>
        Enumerable.Range(0, 12_000).Select(i => i * Step).First(age => Survival(age) <= share * Survival(firstAge));

    private static RateCell[] Groups(int firstAge, int openAge, bool fromQx)
    {
        int[] starts = [.. Enumerable.Range(firstAge, openAge - firstAge + 1).Where(age => age == 1 || age % 5 == 0)];
        IEnumerable<RateCell> closed = starts.Zip(starts.Skip(1), (from, to) =>
        {
            double deaths = Survival(from) - Survival(to);
            RateCell group = new(2000, from, null) { AgeWidth = to - from };
            return fromQx
                ? group with
                {
                    Qx = deaths / Survival(from),
                }
                : group with
                {
                    Rate = deaths / Lived(from, to),
                };
        });
        return [.. closed, new RateCell(2000, openAge, Survival(openAge) / Lived(openAge, End)) { IsOpenAge = true }];
    }

    private static LifeTable Table(IEnumerable<RateCell> groups) => LifeTable.Period(new RateSurface(groups), 2000);
}
