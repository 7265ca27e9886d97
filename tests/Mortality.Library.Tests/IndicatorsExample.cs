using Mortality.Estimation.LifeTables;
using Mortality.Estimation.Rectangularisation;

namespace Mortality.Library.Tests;

public class IndicatorsExample
{
    [Fact]
    public void Half_the_deaths_of_a_Gompertz_table_fall_in_fifteen_years_around_its_mode()
    {
        double[] rates = [.. Enumerable.Range(0, 111).Select(age => 0.1 * Math.Exp(0.1 * (age + 0.5 - 85)))];
        LifeTable table = LifeTable.FromRates(rates, new LifeTableOptions { Closure = Closure.None });

        SurvivalIndicators indicators = SurvivalIndicators.Of(table);

        Assert.Equal(85, indicators.ModalAge.GetValueOrDefault(), 0.1);
        Assert.Equal(14.9, indicators.C50.Width, 0.1);
        Assert.Equal(15.7, indicators.Iqr.Width, 0.1);
    }
}
