using MathNet.Numerics.Distributions;
using Mortality.Domain;
using Mortality.Estimation.LifeTables;
using static Mortality.Estimation.Tests.LifeTables.Schedules;

namespace Mortality.Estimation.Tests.LifeTables;

public sealed class ClosureTests
{
    [Fact]
    public void Smoothing_starts_where_either_sex_has_100_deaths_or_at_95()
    {
        RateSurface women = new(Year(2000, Kannisto, _ => 500));
        RateSurface men = new(Year(2000, Kannisto, age => age < 88 ? 101 : 100));

        Assert.Equal(95, LifeTable.Period(women, 2000).Closing.FromAge);
        Assert.Equal(88, LifeTable.Period(men, 2000).Closing.FromAge);
        Assert.Equal(88, LifeTable.Period(women.WithOtherSex(men), 2000).Closing.FromAge);
    }

    [Fact]
    public void Rates_alone_are_extended_past_an_early_open_group()
    {
        LifeTable table = Table([.. Year(2000, Kannisto)[..90], new RateCell(2000, 90, 0.3) { IsOpenAge = true }]);

        Assert.Equal((90, 110), (table.Closing.FromAge, table.OpenAge));
        Assert.All(table.Rows, row => Assert.Equal(Kannisto(row.Age + 0.5), row.Mx, 1e-7));
        Assert.Equal(["no_exposures"], Codes(table));
    }

    [Fact]
    public void Too_few_old_ages_leave_the_open_group_as_it_is()
    {
        LifeTable table = Table([.. Year(2000, Kannisto)[..80], new RateCell(2000, 80, 0.125) { IsOpenAge = true }]);

        Assert.Equal(8, table.LifeExpectancy(80), 1e-12);
        Assert.Equal(["not_smoothed"], Codes(table));
    }

    [Fact]
    public void Falling_rates_give_a_flat_curve_and_a_warning()
    {
        LifeTable table = Table(Year(2000, age => 0.5 - (age / 400), _ => 500));

        Assert.Equal(table.Rows[95].Mx, table.Rows[110].Mx);
        Assert.Contains("on_boundary", Codes(table));
    }

    [Fact]
    public void A_chosen_law_replaces_the_rates_from_a_chosen_age()
    {
        LifeTable table = Table(Year(2000, Gompertz, _ => 500)[..100], Closure.Law("gompertz", fromAge: 85));

        Assert.Equal(("gompertz", 85), (table.Closing.Law, table.Closing.FromAge));
        Assert.Equal(Gompertz(110.5), table.Rows[110].Mx, 1e-6);
        Assert.Throws<LifeTableException>(() => Closure.Law("gomperz"));
    }

    [Fact]
    public void An_open_group_pools_deaths_and_exposure_and_moves_down_until_it_has_deaths()
    {
        AgeRate[] rates = [new(100, 10, 25), new(101, 4, 8), new(102, 1, 2), new(103, 0, 1), new(104, 0, 0)];

        LifeTable chosen = LifeTable.FromDeaths(rates, new LifeTableOptions { Closure = Closure.OpenGroup(101) });
        LifeTable latest = LifeTable.FromDeaths(rates, Unclosed);

        Assert.Equal(11.0 / 5, chosen.LifeExpectancy(101), 1e-12);
        Assert.Equal(3, latest.LifeExpectancy(102), 1e-12);
        Assert.Equal(["missing_top_rates"], Codes(latest));
    }

    [Fact]
    public void A_tail_gives_its_observed_rates_while_deaths_suffice_and_then_its_law()
    {
        AgeRate[] tail = [.. Enumerable.Range(100, 14).Select(age => TailRate(age, age < 104 ? 400 : 50))];

        LifeTable table = Table(Year(2000, Kannisto, _ => 500), Closure.Tail(tail));

        Assert.Equal(Kannisto(99.5), table.Rows[99].Mx, 1e-6);
        Assert.All(table.Rows.Skip(100), row => Assert.Equal(Gompertz(row.Age + 0.5), row.Mx, 1e-6));
        Assert.Equal((113, "gompertz"), (table.OpenAge, table.Closing.Law));
        Assert.Contains("observed rates serve from 100 to 103", table.Closing.Description);
        Assert.Throws<LifeTableException>(() => Closure.Tail(tail, fromAge: 90));
        Assert.DoesNotContain(
            Table(Year(2000, Gompertz, _ => 500), Closure.Tail([.. tail.Prepend(TailRate(99, 400))])).Warnings,
            warning => warning.Code == "tail_step"
        );
        Assert.Contains(Table(Year(2000, age => Kannisto(age) / 2, _ => 500), Closure.Tail(tail)).Warnings, warning =>
            warning.Code == "tail_step"
        );

        static AgeRate TailRate(int age, double deaths) => new(age, deaths, deaths / Gompertz(age + 0.5));
    }

    [Fact]
    public void Smoothing_recovers_the_truth_in_small_populations()
    {
        var random = new Random(7);
        LifeTable truth = Table(Year(2000, Kannisto), Closure.None);
        AgeRate Observe(LifeTableRow row) =>
            new(row.Age, Poisson.Samples(random, row.Dx / 1000).Take(10).Sum(), row.PersonYears / 100);

        LifeTable[] tables =
        [
            .. Enumerable.Range(0, 300).Select(_ => LifeTable.FromDeaths([.. truth.Rows.Select(Observe)])),
        ];

        Assert.Equal(truth.LifeExpectancy(90), tables.Average(table => table.LifeExpectancy(90)), 0.04);
        Assert.All(tables, table => Assert.Equal(truth.LifeExpectancy(90), table.LifeExpectancy(90), 0.8));
    }
}
