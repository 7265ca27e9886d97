using MathNet.Numerics;
using Mortality.Estimation.LifeTables;
using static Mortality.Estimation.Tests.LifeTables.Schedules;

namespace Mortality.Estimation.Tests.LifeTables;

public sealed class LifeTableTests
{
    [Fact]
    public void A_constant_rate_leaves_its_reciprocal_to_live_at_every_age()
    {
        LifeTable table = LifeTable.FromRates([.. Enumerable.Repeat(0.04, 101)], Unclosed);

        Assert.All(table.Rows, row => Assert.Equal(25, row.Ex, 1e-9));
        Assert.Equal(LifeTable.Radix, table.Rows.Sum(row => row.Dx), 1e-6);
        Assert.Equal(25, table.LifeExpectancy(130), 1e-9);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(65)]
    public void Life_expectancy_is_the_integral_of_Gompertz_survival(int age)
    {
        double integral = Integrate.OnClosedInterval(x => Math.Exp((Gompertz(age) - Gompertz(x)) / 0.095), age, 130);

        Assert.Equal(integral, Table(Year(2000, Gompertz), Closure.None).LifeExpectancy(age), 0.01);
    }

    [Theory]
    [InlineData(LifeTableSex.Female, A0Rule.AndreevKingkade, 0.01, 0.1284773)]
    [InlineData(LifeTableSex.Female, A0Rule.AndreevKingkade, 0.05, 0.2407145)]
    [InlineData(LifeTableSex.Male, A0Rule.AndreevKingkade, 0.01, 0.1293355)]
    [InlineData(LifeTableSex.Male, A0Rule.AndreevKingkade, 0.05, 0.1913305)]
    [InlineData(LifeTableSex.Both, A0Rule.AndreevKingkade, 0.2, 0.30663)]
    [InlineData(LifeTableSex.Female, A0Rule.CoaleDemeny, 0.05, 0.193)]
    [InlineData(LifeTableSex.Male, A0Rule.CoaleDemeny, 0.2, 0.33)]
    public void Infants_die_early_in_their_year(LifeTableSex sex, A0Rule rule, double m0, double a0) =>
        Assert.Equal(a0, LifeTable.FromRates([m0, 0.02], Unclosed with { Sex = sex, A0 = rule }).Rows[0].Ax, 1e-7);

    [Fact]
    public void A_rate_that_nobody_survives_ends_the_table()
    {
        LifeTable table = LifeTable.FromRates([1.2, 3, 0.5], Unclosed, firstAge: 105);

        Assert.Equal([0.75, 1], table.Rows.Select(row => Math.Round(row.Qx, 12)));
        Assert.Equal(0.625 + (0.25 / 3), table.LifeExpectancy(105), 1e-12);
        Assert.Equal(["rates_above_one"], Codes(table));
    }

    [Fact]
    public void A_short_gap_is_interpolated_and_a_long_one_refused()
    {
        RateCell[] cells = Year(2000, Gompertz);

        LifeTable table = Table(cells.Where(cell => cell.Age is not (40 or 41)), Closure.None);

        Assert.Equal(Gompertz(41.5), table.Rows[41].Mx, 1e-12);
        Assert.Equal(["rates_interpolated"], Codes(table));
        Assert.Contains(
            "40 to 49",
            Assert.Throws<LifeTableException>(() => Table(cells.Where(cell => cell.Age / 10 != 4))).Message
        );
        Assert.Throws<LifeTableException>(() => Table(cells.Where(cell => cell.Age % 5 == 0)));
    }

    [Fact]
    public void Bad_rates_are_refused()
    {
        Assert.Throws<LifeTableException>(() => LifeTable.FromRates([]));
        Assert.Throws<LifeTableException>(() => LifeTable.FromRates([0.1, double.NaN], Unclosed));
        Assert.Throws<LifeTableException>(() => LifeTable.FromRates([0, 0], Unclosed));
        Assert.Throws<LifeTableException>(() => new RateSurface([new(2000, 1, 0.1), new(2000, 1, 0.2)]));
        Assert.Contains(
            "stop at age 59",
            Assert.Throws<LifeTableException>(() => Table(Year(2000, Gompertz)[..60])).Message
        );
    }

    [Fact]
    public void A_cohort_takes_the_mean_of_the_two_years_that_it_spends_at_each_age()
    {
        LifeTable table = LifeTable.Cohort(Improving(), 1900, Unclosed);

        Assert.Equal(Gompertz(50.5) * (Level(1950) + Level(1951)) / 2, table.Rows[50].Mx, 1e-15);
        Assert.Equal(110, table.OpenAge);
        Assert.Empty(table.Warnings);
    }

    [Fact]
    public void A_cohort_must_be_followed_from_birth_to_100()
    {
        RateSurface surface = Improving();

        Assert.Contains("cohort_not_extinct", Codes(LifeTable.Cohort(surface, 1920)));
        Assert.Contains(
            "only to age 99. 'mortality project'",
            Assert.Throws<LifeTableException>(() => LifeTable.Cohort(surface, 1921)).Message
        );
        Assert.Contains(
            "start with 1900",
            Assert.Throws<LifeTableException>(() => LifeTable.Cohort(surface, 1899)).Message
        );
    }

    [Fact]
    public void In_rates_by_cohort_dying_out_is_told_from_being_alive()
    {
        RateSurface surface = new([
            .. Year(1850, Gompertz)[..98],
            .. Year(1900, Gompertz),
            .. Year(1930, Gompertz)[..90],
        ])
        {
            IsCohort = true,
        };

        Assert.DoesNotContain("cohort_not_extinct", Codes(LifeTable.Cohort(surface, 1850)));
        Assert.Throws<LifeTableException>(() => LifeTable.Cohort(surface, 1930));
        Assert.Throws<LifeTableException>(() => LifeTable.Period(surface, 1900));
    }

    private static double Level(int year) => 1 - ((year - 1900) / 500.0);

    private static RateSurface Improving() =>
        new(Enumerable.Range(1900, 121).SelectMany(year => Year(year, age => Gompertz(age) * Level(year))));
}
