using Mortality.Estimation.LifeTables;

namespace Mortality.Library.Tests;

public sealed class LifeTableExample
{
    [Fact]
    public void Make_period_and_cohort_tables()
    {
        IEnumerable<RateCell> cells =
            from year in Enumerable.Range(1900, 121)
            from age in Enumerable.Range(0, 100)
            select new RateCell(year, age, 5e-5 * Math.Exp((0.09 * age) - (0.005 * (year - 1900))))
            {
                Exposure = 10_000,
            };
        var women = new RateSurface(cells) { Sex = LifeTableSex.Female };

        LifeTable period = LifeTable.Period(women, 1900);
        LifeTable cohort = LifeTable.Cohort(
            women,
            1900,
            new LifeTableOptions { Closure = Closure.Law("gompertz", fromAge: 100) }
        );

        // Under Gompertz, e0 is close to (ln(b / a) - 0.5772) / b, and a cohort's b is lower by the yearly fall.
        Assert.Equal(77.4, period.LifeExpectancy(0), 0.2);
        Assert.Equal(81.3, cohort.LifeExpectancy(0), 0.2);
        Assert.Equal(95, period.Closing.FromAge);
        Assert.Empty(period.Warnings);
    }
}
