using Mortality.Estimation.LifeTables;
using Mortality.Estimation.Projections;

namespace Mortality.Library.Tests;

public class ProjectionExample
{
    [Fact]
    public void Rates_that_fell_by_two_percent_a_year_go_on_falling()
    {
        RateSurface rates = new(
            from year in Enumerable.Range(1990, 30)
            from age in Enumerable.Range(0, 111)
            select new RateCell(year, age, 0.00002 * Math.Exp((0.09 * age) - (0.02 * (year - 2019))))
        );

        Projection projection = Projection.Fit(rates, toYear: 2069);
        BackTest test = BackTest.Run(rates, lastYear: 2009);

        Assert.Equal(Math.Exp(-1), projection.Period(2069).Rows[60].Qx / projection.Period(2019).Rows[60].Qx, 0.002);
        Assert.True(projection.Period(2069, Variant.High).LifeExpectancy() < projection.Period(2069).LifeExpectancy());
        Assert.True(test.Scores[0].Error < test.Scores[0].NoChangeError / 10);
    }
}
