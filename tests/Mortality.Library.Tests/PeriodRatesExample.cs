using Mortality.Estimation.PeriodRates;

namespace Mortality.Library.Tests;

public class PeriodRatesExample
{
    [Fact]
    public void Deaths_alone_give_back_the_population_its_rates_and_their_slope()
    {
        // Each year 100,000 people turn 80, and then die by Gompertz's law with a slope of 0.1.
        static double Alive(double age) => 100_000 * Math.Exp(0.5 * (1 - Math.Exp(0.1 * (age - 80))));
        IEnumerable<LexisDeaths> deaths = Enumerable
            .Range(2000, 20)
            .SelectMany(year =>
                Enumerable
                    .Range(80, 40)
                    .SelectMany(age =>
                        new LexisDeaths[]
                        {
                            new(year, age, BirthYear: year - age, Alive(age) - Alive(age + 0.5)),
                            new(year, age, BirthYear: year - age - 1, Alive(age + 0.5) - Alive(age + 1)),
                        }
                    )
            );

        RebuiltPopulation population = RebuiltPopulation.FromDeaths(deaths);
        LexisRates rates = LexisRates.Of(population);
        MortalitySlopes slopes = MortalitySlopes.Of(rates.ToSurface());

        Assert.Equal(1, population.At(2020, 90).Population / Alive(90.5), 0.01);
        Assert.Equal(
            0.05 * Math.Exp(1.05),
            rates.Squares.Single(cell => cell is { Year: 2005, Age: 90 }).Rate.Value,
            0.001
        );
        Assert.Equal(0.1, slopes.Cells.Single(cell => cell is { Year: 2005, Age: 90 }).Slope, 0.001);
    }
}
